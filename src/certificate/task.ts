// The second search is recursive, but must pause at any depth and must not overflow the call stack. So each call is a
// generator, which yields the calls that it wants made.

/**
 * Yields an inner task to have it run first, or nothing to allow a pause. An estimate leaves most inner tasks out, so
 * nothing may depend on their having run.
 */
export interface Task extends Generator<Task | undefined, void, void> {}

/** A claim is false: some clique weighs at least `excess` more than the room. */
export class LargerClique extends Error {
  constructor(readonly excess: number) {
    super(
      "The certificate's search found a better set than the first search allows. One of the two is at fault, so do " +
        'not rely on this result.',
    );
  }
}

/** The room that is left beside chosen vertices that weigh `weight`. */
export function roomAfter(room: number, weight: number): number {
  if (weight > room) throw new LargerClique(weight - room);
  return room - weight;
}

/** Runs a task and all its inner tasks. An error ends them all. */
export function* stepsOf(task: Task): Generator<void, undefined, void> {
  const stack = [task];
  while (stack.length > 0) {
    const { done, value } = stack[stack.length - 1].next();
    if (done) stack.pop();
    else if (value) stack.push(value);
    if (!done) yield;
  }
}
