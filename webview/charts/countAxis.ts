import { brief } from '../words';
import type { Axis } from './spec';
import { linearTicks, logTicks } from './ticks';

/** Past this count the early rows, where most happens, would be crushed on a linear axis. */
const MOST_LINEAR = 400;

/** An axis for iterations or attempts, from 1 to `last`. `margin` leaves room for dots at its ends. */
export function countAxis<Row>(
  last: number,
  position: (row: Row) => number,
  describe: (row: Row) => string,
  margin = 0,
): Axis<Row> {
  const isLog = last > MOST_LINEAR;
  const room = margin * Math.max(1, last / 20);
  return {
    position,
    describe,
    range: isLog ? [1 - margin / 2, last * (1 + margin / 2)] : [1 - room, Math.max(last + room, 1.5)],
    ticks: (min, max, room) =>
      isLog ? logTicks(min, max, room) : linearTicks(Math.max(1, min), Math.min(max, last), room, 1),
    format: brief,
    ...(isLog && { warp: { forward: Math.log, back: Math.exp } }),
  };
}
