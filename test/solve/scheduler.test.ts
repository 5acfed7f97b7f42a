import { expect, it } from 'vitest';
import { beside, complete, Scheduler, turn } from '../../src/solve/scheduler';
import { StepStage } from '../../src/solve/stage';

/** A stage that writes its name for each step of 10 units, and a full stop when it is closed. */
function logging(log, name, steps = Infinity) {
  function* work() {
    try {
      for (let step = 0; step < steps; step++) {
        log.push(name);
        yield 10;
      }
    } finally {
      log.push(`${name}.`);
    }
  }
  return new StepStage(work());
}

function runToEnd(scheduler, slice) {
  let work = 0;
  while (!scheduler.isDone) work += scheduler.advance(slice).work;
  return work;
}

it.each([1, 25, 1000])('gives out turns in the same order with slices of %i, and closes what is left', (slice) => {
  const log = [];
  function* turns() {
    const [a, b] = [logging(log, 'a'), logging(log, 'b', 2)];
    yield turn(a, 20);
    yield turn(b);
    yield turn(a, 0);
    yield turn(b, 50);
  }
  expect(runToEnd(new Scheduler(turns()), slice)).toBe(50);
  expect(log.join(' ')).toBe('a a b b b. a a.');
});

it.each([
  [0, 100],
  [3000, 25],
  [4000, 0],
])('gives a stage beside the others its share, after a wait of %i', (wait, calls) => {
  const log = [];
  function* turns() {
    yield beside(logging(log, 'side'), 0.25, wait);
    yield turn(logging(log, 'main'), 4000);
  }
  runToEnd(new Scheduler(turns()), 10);
  expect(log.filter((name) => name === 'side')).toHaveLength(calls);
});

it('hands an outcome back, and lets a schedule have turns in another', () => {
  const log = [];
  function* steps() {
    yield 5;
    return 'outcome';
  }
  function* inner() {
    log.push(yield* complete(steps()));
    yield turn(logging(log, 'inner'));
  }
  function* outer() {
    yield turn(new Scheduler(inner(), () => log.length > 2));
    log.push('after');
  }
  runToEnd(new Scheduler(outer()), 10);
  expect(log).toEqual(['outcome', 'inner', 'inner', 'inner.', 'after']);
});

it('starts no turn after a stop', () => {
  const log = [];
  function* turns() {
    yield turn(logging(log, 'first'));
    yield turn(logging(log, 'second'));
  }
  const scheduler = new Scheduler(turns());
  scheduler.advance(10);
  scheduler.stop();
  expect([runToEnd(scheduler, 10), log]).toEqual([0, ['first', 'first.']]);
});
