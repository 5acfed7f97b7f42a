// Decides which columns of a table of points hold the coordinates, the names and the weights.
import type { Draft } from '../draft/draft';
import { listed } from '../reading';
import { allDiffer, countsUp, holdsFractions, holdsMostlyNumbers } from '../table/evidence';
import { headsRowNumbers, isLatitude, isLongitude, keyOf, planeAxes } from '../table/headings';
import type { Records } from './columns';

export interface PointColumns {
  /** On the Earth, the latitude comes first. */
  readonly axes: readonly number[];
  readonly isOnEarth: boolean;
  /** Without it, the points are numbered from 1. */
  readonly name?: number;
  /** The column of names, if another holds the ids. */
  readonly title?: number;
  readonly weight?: number;
}

const NAMING = /^(name|label|id|vertex|node|site|key|code)$/;

export function findPointColumns(
  { options, warnings }: Pick<Draft, 'options' | 'warnings'>,
  records: Records,
): PointColumns {
  const { columns, all, headings = [] } = records;
  const { vertexColumn, weightColumn, weights } = options;
  const named = vertexColumn === undefined ? undefined : records.find(vertexColumn, 'vertexColumn');
  const isWeighed = weightColumn !== undefined && weights === undefined;
  const weight = isWeighed
    ? records.find(weightColumn, 'weightColumn')
    : all.find((column) => keyOf(headings[column] ?? '') === 'weight');
  const isNaming = (column: number): boolean =>
    headings[column] === undefined
      ? column === 0 && columns.length > 2 && countsUp(columns[0])
      : NAMING.test(keyOf(headings[column])) || (headsRowNumbers(headings[column]) && !/^x$/i.test(headings[column]));
  const chosen = records.chosen();
  const numeric = all.filter(
    (column) => holdsMostlyNumbers(columns[column]) && ![named, weight].includes(column) && !isNaming(column),
  );
  const [latitudes, longitudes] = [isLatitude, isLongitude].map((test) =>
    (chosen ?? all).filter((column) => test(headings[column] ?? '')),
  );
  const isOnEarth = latitudes.length > 0 && longitudes.length > 0;
  if (isOnEarth && (chosen?.length ?? latitudes.length + longitudes.length) > 2)
    throw records.refusal('a point on the Earth has one latitude and one longitude, and nothing else', 'columns');
  const known = isOnEarth
    ? [...latitudes, ...longitudes]
    : (chosen ?? planeAxes(headings)?.filter((column) => column !== weight));
  const axes = known ?? numeric;
  if (axes.length === 0) throw records.refusal('no column holds coordinates', 'columns');
  const isHalfOnEarth = axes.some((column) => [...latitudes, ...longitudes].includes(column));
  if (!known && (axes.length !== 2 || isHalfOnEarth)) {
    const message = `read ${axes.length === 1 ? 'only' : 'all of'} ${listed(axes.map((column) => records.nameOf(column)))} as coordinates`;
    warnings.doubt(records.start, 'assumed-coordinates', message, [
      { when: 'if that is not meant', choose: ['columns'] },
    ]);
  }
  const free = all.filter((column) => !axes.includes(column) && column !== weight);
  const fit = free.filter(
    (column) => allDiffer(columns[column]) && !holdsFractions(columns[column]) && !columns[column].includes(''),
  );
  const name =
    named ??
    fit.find((column) => NAMING.test(keyOf(headings[column] ?? ''))) ??
    fit.find((column) => !holdsMostlyNumbers(columns[column])) ??
    fit.find(isNaming);
  const title = free.find((column) => column !== name && keyOf(headings[column] ?? '') === 'name');
  return { axes, isOnEarth, name, title, weight };
}
