// Draws the number of cliques of each size as columns on a logarithmic axis, above a table of the exact figures.
import type { VNode } from 'preact';
import { logarithmOf, type RunView } from '../../src/protocol';
import { Section, useWidth } from '../controls';

const HEIGHT = 220;
const MARGIN = { left: 44, top: 8, bottom: 22 };
const WIDEST_COLUMN = 56;
const LEAST_LABEL_PIXELS = { x: 32, y: 28 };
/** The axis starts below 1, so that a count of 1 has a column too. */
const FOOT_PIXELS = 6;

type Row = readonly [size: string, count: string];

export function Counts({ run: { counts = {}, options, isSettled } }: { readonly run: RunView }): VNode {
  const [holder, width] = useWidth();
  const rows = Object.entries(counts).map(([size, count]): Row => [size, BigInt(count).toLocaleString('en-US')]);
  const title = `${options.complement ? 'Independent sets' : 'Cliques'} of each size`;
  return (
    <Section id="counts" title={title} hidden={rows.length === 0} tools={<span class="place">logarithmic axis</span>}>
      <div id="count-chart" ref={holder}>
        {width > MARGIN.left && rows.length > 0 && <Columns rows={rows} width={width} />}
      </div>
      <table id="count-table">
        <thead>
          <tr>
            <th scope="col">Size</th>
            <th scope="col">{isSettled ? 'Count' : 'At least'}</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(([size, count]) => (
            <tr key={size}>
              <th scope="row">{size}</th>
              <td>{count}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Section>
  );
}

function Columns({ rows, width }: { readonly rows: readonly Row[]; readonly width: number }): VNode {
  const logs = rows.map(([, count]) => logarithmOf(count.replaceAll(',', '')));
  const top = Math.max(1, Math.ceil(Math.max(...logs)));
  const base = HEIGHT - MARGIN.bottom;
  const decade = (base - FOOT_PIXELS - MARGIN.top) / top;
  const pitch = Math.min(WIDEST_COLUMN, (width - MARGIN.left) / rows.length);
  const gap = pitch < 5 ? 0 : pitch / 10;
  const yOf = (log: number): number => Math.min(base, base - FOOT_PIXELS - decade * log);
  const [sizeStride, powerStride] = [LEAST_LABEL_PIXELS.x / pitch, LEAST_LABEL_PIXELS.y / decade].map(strideFor);
  const powers = Array.from({ length: 1 + Math.floor(top / powerStride) }, (_, i) => i * powerStride);
  return (
    <svg width={width} height={HEIGHT} role="img" aria-label="The counts by size. The table below has the figures.">
      {powers.map((power) => (
        <g key={power} transform={`translate(${MARGIN.left} ${yOf(power)})`}>
          <line x2={pitch * rows.length} />
          <text x={-6} y={4} text-anchor="end">
            {power === 0 ? 1 : 10}
            <tspan dy={-5} class="power">
              {power || ''}
            </tspan>
          </text>
        </g>
      ))}
      {rows.map(([size, count], i) => (
        <g key={size} transform={`translate(${MARGIN.left + pitch * i})`}>
          <rect x={gap} y={yOf(logs[i])} width={pitch - 2 * gap} height={base - yOf(logs[i])}>
            <title>{`Size ${size}: ${count}`}</title>
          </rect>
          <text x={pitch / 2} y={HEIGHT - 6} text-anchor="middle">
            {Number(size) % sizeStride === 0 && size}
          </text>
        </g>
      ))}
    </svg>
  );
}

/** The least round number that is at least `least`. */
function strideFor(least: number): number {
  return [1, 2, 5, 10, 20, 50, 100, 200, 500].find((stride) => stride >= least) ?? 1000;
}
