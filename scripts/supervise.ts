// Runs a script's seeded cases in a child process, so that a hang or a crash is caught with its seed.
import { fork } from 'node:child_process';

/** The child calls this before each case. */
export function announce(seed: number): Promise<unknown> {
  return new Promise((sent) => process.send?.(seed, sent));
}

/** Starts `script` again with `--child`. `describe` says what to do about the seed on which it hangs or fails. */
export function supervise(
  script: string,
  { firstSeed, hangSeconds }: { firstSeed: number; hangSeconds: number },
  describe: (seed: number) => string,
): void {
  const child = fork(script, [...process.argv.slice(2), '--child', '--seed', String(firstSeed)]);
  const watchdog = setTimeout(() => child.kill(), 1000 * hangSeconds);
  let seed = firstSeed;
  child.on('message', (current: number) => {
    seed = current;
    watchdog.refresh();
  });
  child.on('close', (code) => {
    clearTimeout(watchdog);
    if (code === 0) return;
    console.error(`Seed ${seed} ${child.killed ? 'hangs' : 'fails'}: ${describe(seed)}`);
    process.exitCode = 1;
  });
}
