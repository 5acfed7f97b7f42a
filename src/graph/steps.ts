// Long computations are written as generators, so that they can be paused and stopped without a thread of their own.

/** A long computation that pauses at each `yield`, so that its caller can stop it or attend to other things. */
export type Steps<Outcome> = Generator<void, Outcome, void>;

/** Runs `steps` to their end without a pause. */
export function runToEnd<Outcome>(steps: Steps<Outcome>): Outcome {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

/** For a loop over the vertices of a graph that may be huge: whether to pause at this turn. */
export function pausesAt(turn: number): boolean {
  return (turn & 0x3fff) === 0x3fff;
}
