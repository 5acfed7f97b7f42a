// The entry that VS Code calls inside the extension host.
import { writeFileSync } from 'node:fs';
import Mocha from 'mocha';

export async function run(): Promise<void> {
  const mocha = new Mocha({ ui: 'tdd', timeout: 900_000, slow: 0, color: false, failZero: true });
  if (process.env.ARIADNE_TEST_FILTER) mocha.grep(new RegExp(process.env.ARIADNE_TEST_FILTER));
  // Defines `suite` and `test`, as Mocha does before it loads a file itself.
  mocha.suite.emit('pre-require', globalThis, __filename, mocha);
  // The first needs a window in which the extension has not started.
  await import('./activation.test');
  await import('./solve.test');
  await import('./reading.test');
  await import('./text.test');
  await import('./questions.test');
  await import('./answers.test');
  await import('./tables.test');
  await import('./form.test');
  await import('./shapes.test');
  await import('./renames.test');
  await import('./exports.test');
  await import('./proofs.test');
  await import('./stopping.test');
  await import('./breaking.test');
  const failures = await new Promise<number>((resolve) => mocha.run(resolve));
  if (failures > 0) throw new Error(`${failures} failed.`);
  writeFileSync(process.env.ARIADNE_TEST_PASSED ?? '', '');
}
