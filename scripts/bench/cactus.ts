const WIDTH = 640;
const HEIGHT = 340;
const PLOT = { left: 56, right: 530, top: 20, bottom: 296 };
const LEAST_SECONDS = 0.01;
const STYLES = [
  'stroke="#0b6bcb" stroke-width="2.5"',
  'stroke="#c2570c" stroke-width="2" stroke-dasharray="7 4"',
  'stroke="#57606a" stroke-width="2" stroke-dasharray="2 3"',
];

/** A cactus plot: how many graphs each solver proves within a given time for each. */
export function cactusPlot(series: ReadonlyMap<string, readonly number[]>, limit: number): string {
  const total = Math.max(...[...series.values()].map(({ length }) => length));
  const span = Math.log(limit / LEAST_SECONDS);
  const x = (seconds: number): string =>
    (PLOT.left + ((PLOT.right - PLOT.left) * Math.max(0, Math.log(seconds / LEAST_SECONDS))) / span).toFixed(1);
  const y = (count: number): number => Math.round(PLOT.bottom - ((PLOT.bottom - PLOT.top) * count) / total);
  const parts: string[] = [];
  for (let seconds = LEAST_SECONDS; seconds <= limit; seconds *= 10) {
    parts.push(`<path d="M${x(seconds)} ${PLOT.top}V${PLOT.bottom}" stroke="#d8dee4"/>`);
    parts.push(`<text x="${x(seconds)}" y="${PLOT.bottom + 18}" text-anchor="middle">${seconds} s</text>`);
  }
  for (let count = 0; count <= total; count += 5 * Math.ceil(total / 40)) {
    parts.push(`<path d="M${PLOT.left} ${y(count)}H${PLOT.right}" stroke="#d8dee4"/>`);
    parts.push(`<text x="${PLOT.left - 8}" y="${y(count) + 4}" text-anchor="end">${count}</text>`);
  }
  let lastLabel = 0;
  for (const [index, [title, times]] of [...series].entries()) {
    const solved = times.filter(Number.isFinite).sort((a, b) => a - b);
    const steps = solved.map((seconds, count) => `H${x(seconds)}V${y(count + 1)}`).join('');
    parts.push(`<path d="M${PLOT.left} ${y(0)}${steps}H${PLOT.right}" fill="none" ${STYLES[index % STYLES.length]}/>`);
    lastLabel = Math.max(y(solved.length) + 4, lastLabel + 16);
    parts.push(`<text x="${PLOT.right + 8}" y="${lastLabel}">${title}: ${solved.length}</text>`);
  }
  const middle = { x: (PLOT.left + PLOT.right) / 2, y: (PLOT.top + PLOT.bottom) / 2 };
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="sans-serif" font-size="13" fill="#24292f">
<rect width="${WIDTH}" height="${HEIGHT}" fill="#fff"/>
${parts.join('\n')}
<text x="${middle.x}" y="${HEIGHT - 6}" text-anchor="middle">Time allowed for each graph</text>
<text transform="translate(16 ${middle.y}) rotate(-90)" text-anchor="middle">Graphs proved, of ${total}</text>
</svg>
`;
}
