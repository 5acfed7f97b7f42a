// Reads a point from each row. A pair's value is its distance.
import KDBush from 'kdbush';
import { grouped } from '../../base/grouped';
import { type Adjacency, density } from '../../graph/graph';
import { quoted } from '../bytes/text';
import type { Draft } from '../draft/draft';
import { isNoWeight } from '../draft/weights';
import { LIMITS, TOO_MANY_VERTICES } from '../limits';
import { listed } from '../reading';
import { holdsMostlyNumbers } from '../table/evidence';
import type { Rows } from '../table/rows/rows';
import type { Sample } from '../table/sample';
import { type Derived, measurementIn, Records } from './columns';
import { type Chart, euclidean, rangeOf, type Space, spherical } from './distances';
import { Pairs, pairsAmong } from './pairs';
import { findPointColumns } from './pointColumns';

/** The number of near pairs is foreseen from the neighbours of so many points, and may be this much too high. */
const ESTIMATE = { points: 200, margin: 1.5 };
/** Coordinates that are all below this are more likely measurements than a place in the Gulf of Guinea. */
const LEAST_DEGREES = 10;
/** Longitudes are written from −180 to 180, or from 0 to 360. */
const RANGES = [
  ['latitude', -90, 90],
  ['longitude', -180, 360],
] as const;

export async function readPoints(draft: Draft, sample: Sample): Promise<Derived> {
  const records = new Records(draft, sample);
  const { axes, isOnEarth, name, title, weight } = findPointColumns(draft, records);
  const styles = axes.map((column) => records.styleOf(column));
  const weightStyle = weight === undefined ? undefined : records.styleOf(weight);
  const coordinates = axes.map((): number[] => []);
  const ids = new Set<string>();
  const names: string[] = [];
  await records.forEach((rows) => {
    const point = coordinates[0].length;
    if (point === LIMITS.namedVertices) throw rows.refusal(TOO_MANY_VERTICES);
    for (let axis = 0; axis < axes.length; axis++)
      coordinates[axis].push(
        checked(rows, axes[axis], measurementIn(rows, axes[axis], styles[axis]), isOnEarth ? axis : undefined),
      );
    if (name !== undefined) ids.add(newName(rows, name, ids));
    if (title !== undefined)
      names.push(rows.field(title) || (name === undefined ? String(point + 1) : rows.field(name)));
    draft.noteVertex(point, rows.starts[name ?? 0], rows.ends[name ?? rows.count - 1]);
    if (weight === undefined) return;
    if (isNoWeight(rows.field(weight))) draft.weights.leaveOut(rows.start);
    else draft.weights.set(point, weightStyle?.read(rows, weight), rows.start, rows.show(weight));
  });
  for (const style of styles) style.report(draft.warnings, records.start);
  const { headings, columns } = records;
  const spare = records.all.filter(
    (column) => !axes.includes(column) && column !== name && holdsMostlyNumbers(columns[column]),
  );
  draft.nodeAttributes = new Set(spare.map((column) => headings?.[column] || String(column + 1)));
  const space = isOnEarth ? spherical(coordinates[0], coordinates[1]) : euclidean(coordinates);
  await addPairs(draft, space, coordinates[0].length, records.start);
  const built = draft.build(coordinates[0].length);
  if (!isOnEarth && draft.options.maxValue !== undefined && mayBeDegrees(coordinates, built))
    draft.warnings.doubt(
      records.start,
      'maybe-degrees',
      `most points are within ${draft.options.maxValue} of each other in the coordinates' own unit; if that is degrees, head the columns latitude and longitude, which gives kilometres`,
    );
  const where = listed(axes.map((column) => records.nameOf(column)));
  const measure = isOnEarth ? 'great-circle distances in kilometres' : 'Euclidean distances in their own unit';
  const isWeighed = draft.options.weightColumn !== undefined && draft.options.weights === undefined;
  if (isWeighed || draft.options.weighted) weightStyle?.report(draft.warnings, records.start);
  return {
    graph: {
      ...built,
      labels: name === undefined ? { kind: 'range', first: 1 } : { kind: 'strings', values: [...ids] },
      ...(title !== undefined && { names }),
      positions: space.positions(),
    },
    kind: `points at ${where}, ${name === undefined ? 'numbered by row' : `named by ${records.nameOf(name)}`}, with ${measure}`,
    header: headings !== undefined,
    vertexColumn: name === undefined ? undefined : name + 1,
    columns: axes.map((column) => column + 1),
    valueName: isOnEarth ? 'distance in km' : 'distance',
    unused: records.unused([...axes, name, title, weight]),
  };
}

/** A region's degrees lie far from 0 for their spread, and a threshold that was meant in kilometres joins most of its points. */
function mayBeDegrees(coordinates: readonly (readonly number[])[], graph: Adjacency): boolean {
  if (coordinates.length !== 2 || graph.vertexCount < 3 || density(graph) <= 0.5) return false;
  const ranges = coordinates
    .map(rangeOf)
    .map(([least, most]) => ({ reach: Math.max(-least, most), spread: most - least }));
  const [near, far] = ranges.sort((a, b) => a.reach - b.reach);
  const isRegion = far.reach >= LEAST_DEGREES && far.reach > 2 * far.spread;
  return isRegion && near.reach <= 90 && far.reach <= 180 && !coordinates[0].every(Number.isInteger);
}

/** A point without a place would be far from all others, and so in every independent set. */
function checked(rows: Rows, column: number, value: number | undefined, earthAxis?: number): number {
  if (value === undefined) throw rows.refusal(`the coordinate ${rows.show(column)} is not a number`);
  if (Number.isNaN(value)) throw rows.refusal(`this point lacks its coordinate in column ${column + 1}`);
  if (earthAxis === undefined) return value;
  const [what, least, most] = RANGES[earthAxis];
  if (value < least || value > most) throw rows.refusal(`the ${what} ${value} is past ${value < least ? least : most}`);
  return value;
}

function newName(rows: Rows, column: number, earlier: ReadonlySet<string>): string {
  const name = rows.field(column);
  if (name === '') throw rows.refusal(`this point has no name: column ${column + 1} is empty`);
  if (!earlier.has(name)) return name;
  const advice = {
    code: 'repeated-name',
    remedies: [{ when: 'to name them by another column', choose: ['vertexColumn'] }],
  };
  throw rows.text.refusal(rows.start, `an earlier point is called ${quoted(name)} too`, advice);
}

async function addPairs(draft: Draft, space: Space, length: number, start: number): Promise<void> {
  const { maxValue } = draft.options;
  const pairs = new Pairs(draft, start, {
    code: 'too-many-pairs',
    remedies: [{ when: 'to join only near points', choose: ['maxValue'] }],
  });
  const near = maxValue === undefined || length === 0 ? undefined : indexOf(space.chart(Math.max(0, maxValue)));
  if (!near) pairs.expect(pairsAmong(length), `${grouped(length)} points`);
  else {
    const tried = Math.min(length, ESTIMATE.points);
    let found = 0;
    for (let at = 0; at < tried; at++) {
      const u = Math.floor((at * length) / tried);
      found += near(u).filter((v) => v !== u && space.distance(u, v) <= (maxValue ?? 0)).length;
      // The count so far may be too much already, and counting on would then take long.
      const least = (found * length) / tried / 2 / ESTIMATE.margin;
      pairs.expect(least, `the points within ${maxValue} of each other`);
    }
  }
  for (let u = 0; u < length; u++) {
    const others = near?.(u);
    if (!others) for (let v = u + 1; v < length; v++) pairs.add(u, v, space.distance(u, v));
    else for (const v of others) if (v > u) pairs.add(u, v, space.distance(u, v));
    if (pairs.isDue(10 * (others?.length ?? length - u))) await pairs.pause(u / length);
  }
  pairs.doubtUnfiltered('distance');
}

/** Gives all the points near a point, and some that are a little further. */
function indexOf({ xs, ys, around }: Chart): (point: number) => number[] {
  const index = new KDBush(xs.length, 16);
  for (let point = 0; point < xs.length; point++) index.add(xs[point], ys[point]);
  index.finish();
  return (point) =>
    around(point)
      .map((box) => index.range(...box))
      .reduce((found, more) => found.concat(more));
}
