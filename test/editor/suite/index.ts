// The entry that VS Code calls inside the extension host.
import fs from 'node:fs';
import path from 'node:path';
import Mocha from 'mocha';

export async function run(): Promise<void> {
  const mocha = new Mocha({ ui: 'tdd', timeout: 600_000, slow: 0, color: false, failZero: true });
  if (process.env.ARIADNE_TEST_FILTER) mocha.grep(new RegExp(process.env.ARIADNE_TEST_FILTER));
  const files = fs.readdirSync(__dirname).filter((file) => file.endsWith('.test.js'));
  for (const file of files.sort()) mocha.addFile(path.join(__dirname, file));
  const failures = await new Promise<number>((resolve) => mocha.run(resolve));
  if (failures > 0) throw new Error(`${failures} failed.`);
}
