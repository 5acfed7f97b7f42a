// The horizontal axes of the iteration charts, one linear and one logarithmic.
import type { LevelEnd, Step } from '../../src/protocol';
import type { Axis } from '../charts/spec';
import { linearTicks } from '../charts/ticks';
import { brief, whole } from '../words';

const DECADES = Array.from({ length: 10 }, (_, power) => 10 ** power);

/** Steps by their places, labelled with their true numbers. */
export function stepAxis(steps: readonly Step[]): Axis<Step> {
  return {
    position: (step) => step.place,
    describe: (step) => `iteration ${whole(step.step)}`,
    ticks: (min, max, room) => linearTicks(min, max, room, 1),
    format(place) {
      const before = steps.findLast((step) => step.place <= place);
      const step = before ? before.step + place - before.place : place;
      return step % 1000 === 0 ? brief(step) : whole(step);
    },
    leastStep: 1,
  };
}

/**
 * Logarithmic within each level, and labelled with the step in that level. One scale over the whole run would crush
 * all that follows a level of a million steps.
 */
export function logStepAxis(steps: readonly Step[], levels: readonly LevelEnd[]): Axis<Step> {
  const spans = [{ after: 0, offset: 0 }];
  const spanAt = (place: number): (typeof spans)[number] =>
    spans.findLast(({ after }) => after + 0.5 < place) ?? spans[0];
  const forward = (place: number): number => {
    const { after, offset } = spanAt(place);
    return offset + Math.log(Math.max(0.5, place - after) + 0.5);
  };
  for (const { places } of levels) spans.push({ after: places[1], offset: forward(places[1] + 0.5) });
  const format = (place: number): string => brief(place - spanAt(place).after);
  return {
    ...stepAxis(steps),
    warp: {
      forward,
      back(distance) {
        const { after, offset } = spans.findLast((span) => span.offset < distance) ?? spans[0];
        return after + Math.exp(distance - offset) - 0.5;
      },
    },
    ticks(min, max, room) {
      const candidates = spans.flatMap((span) =>
        DECADES.map((n) => span.after + n).filter((at) => spanAt(at) === span),
      );
      const inView = candidates.filter((place) => place >= min && place <= max);
      const leastGap = (forward(max) - forward(min)) / room;
      const ticks: number[] = [];
      for (const place of inView.length > 1 ? inView : linearTicks(min, max, room, 1)) {
        const before = ticks.at(-1);
        // Short labels can stand closer. A whole gap holds about seven characters.
        const characters = 1 + (format(place).length + format(before ?? place).length) / 2;
        if (before === undefined || forward(place) - forward(before) >= (leastGap * characters) / 7) ticks.push(place);
      }
      return ticks;
    },
    format,
  };
}
