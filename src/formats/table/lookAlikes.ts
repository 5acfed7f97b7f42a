// Says which shapes without pairs a table looks like. They are only ever offered, and advice.ts tries each first.
import type { Remedy } from '../../base/inputError';
import {
  allDiffer,
  columnsOf,
  distinct,
  holdsFractions,
  holdsMostlyNumbers,
  holdsWords,
  isWord,
  overlap,
} from './evidence';
import { isLatitude, isLongitude, planeAxes, twinPairs, usualPair } from './headings';
import { isNumber } from './numbers';
import type { Sample } from './sample';

/** Fewer rows or columns than these show no shape. */
const FEWEST = { groups: 5, lengths: 3, variables: 3, wholeVariables: 5 };

const AS_POINTS: Remedy = { when: 'if each row is a point', options: { format: 'points' } };

export function shapesLike(sample: Sample): Remedy[] {
  if (hasCoordinates(sample)) return [AS_POINTS];
  if (holdsGroups(sample)) return [{ when: 'if each row lists the items of one group', options: { format: 'groups' } }];
  if (!holdsVariables(sample)) return [];
  const hasNumberedHeadings = sample.cells[0].some(isNumber);
  return [
    {
      when: 'to correlate its columns',
      options: { format: 'observations', ...(hasNumberedHeadings && { header: true }) },
    },
  ];
}

/** Either column of a table of memberships may hold the vertices. Columns count from 0. */
export function asMemberships(first: number, second: number, header?: true): Remedy[] {
  return [
    [first, second],
    [second, first],
  ].map(([vertex, group]) => ({
    when: `to join those in column ${vertex + 1} that share a group`,
    options: { format: 'groups', vertexColumn: vertex + 1, groupColumn: group + 1, ...(header && { header }) },
  }));
}

/** An edge may have a place too, and x and y alone may head its ends. */
export function hasCoordinates({ cells: [top, ...body] }: Sample): boolean {
  if (usualPair(top) || twinPairs(top).length > 0) return false;
  const onEarth = [top.findIndex(isLatitude), top.findIndex(isLongitude)];
  const axes = onEarth.includes(-1) ? planeAxes(top) : onEarth;
  const columns = columnsOf(body, top.length);
  if (!axes?.every((axis) => holdsMostlyNumbers(columns[axis]))) return false;
  const areNamed = !axes.includes(0) && allDiffer(columns[0]);
  return axes === onEarth || areNamed || axes.some((axis) => holdsFractions(columns[axis]));
}

/** The rows differ in length and hold names of one kind. Unlike in an adjacency list, several begin alike. */
function holdsGroups({ cells }: Sample): boolean {
  const lists = cells.map((row) => row.filter((cell) => cell !== ''));
  const names = lists.flat();
  const isOneKind = (names.every(isWord) || !holdsWords(names)) && !holdsFractions(names);
  const lengths = distinct(lists.map(({ length }) => String(length)));
  return (
    lists.length >= FEWEST.groups &&
    lengths >= FEWEST.lengths &&
    isOneKind &&
    lists.every(allDiffer) &&
    !allDiffer(lists.map(([head]) => head))
  );
}

function holdsVariables({ cells: [top, ...body] }: Sample): boolean {
  const width = body[0]?.length ?? 0;
  if (body.length < FEWEST.variables || !holdsWords(top) || usualPair(top)) return false;
  const columns = columnsOf(body, width);
  const [numeric, named] = [true, false].map((is) => columns.filter((column) => holdsMostlyNumbers(column) === is));
  if (named.length > 1 && overlap(named[0], named[1]) > 0) return false;
  return numeric.filter(holdsFractions).length >= FEWEST.variables || numeric.length >= FEWEST.wholeVariables;
}
