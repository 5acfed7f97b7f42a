// Runs dist/cli.js as a user does, in a folder of its own.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';
import { dimacsOf } from '../../scripts/graphs/dimacs';
import { randomGraph } from '../../scripts/graphs/generators';

export const CLI = resolve('dist', 'cli.js');
export const isPosix = process.platform !== 'win32';

/** A triangle 1 2 3 with a tail 3 4 5. */
export const KITE = 'p edge 5 5\ne 1 2\ne 1 3\ne 2 3\ne 3 4\ne 4 5\n';

/** Nothing proves this in hours. Its self-loop draws a warning, which tells a test that the solving has begun. */
export function hardGraph(): string {
  return `${dimacsOf(randomGraph(600, 0.9, 1))}e 1 1\n`;
}

interface RunOptions {
  input?: string | Uint8Array;
  env?: Record<string, string>;
  /** Code that runs in the command's process before it starts. */
  preload?: string;
}

/** A temporary folder that holds `files`, and is removed after the test. */
export function workspace(files: Record<string, string | Uint8Array> = { 'kite.col': KITE }) {
  const home = realpathSync(mkdtempSync(join(tmpdir(), 'ariadne test é-')));
  onTestFinished(() => rmSync(home, { recursive: true, force: true }));
  const folder = mkdtempSync(join(home, 'work'));
  const path = (name: string) => join(folder, name);
  for (const [name, contents] of Object.entries(files)) writeFileSync(path(name), contents);

  const launch = (args: string | string[], { env, input, preload }: RunOptions) => {
    if (preload) writeFileSync(join(home, 'preload.cjs'), preload);
    const flags = preload ? ['--require', join(home, 'preload.cjs')] : [];
    const words = typeof args === 'string' ? args.split(' ').filter(Boolean) : args;
    // Node reads extra certificates as it starts, which can take longer than the command.
    const inherited = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
    const options = { cwd: folder, input, env: { ...inherited, NO_COLOR: '', TERM: 'xterm', ...env } };
    return { argv: [...flags, CLI, ...words], options };
  };
  const run = (args: string | string[], runOptions: RunOptions = {}) => {
    const { argv, options } = launch(args, runOptions);
    const limits = { timeout: 100_000, maxBuffer: 1 << 28, killSignal: 'SIGKILL' } as const;
    const { status, stdout, stderr } = spawnSync(process.execPath, argv, { ...options, ...limits, encoding: 'utf8' });
    return { status, stdout, stderr };
  };
  const start = (args: string, runOptions: RunOptions = {}) => {
    const { argv, options } = launch(args, runOptions);
    const child = spawn(process.execPath, argv, options);
    onTestFinished(() => void child.kill('SIGKILL'));
    const seen = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr'] as const) {
      child[name].setEncoding('utf8').on('data', (text) => {
        seen[name] += text;
      });
    }
    const ended = once(child, 'close').then(([status, signal]) => ({ status, signal, ...seen }));
    return { child, ended, warned: once(child.stderr, 'data'), printed: once(child.stdout, 'data') };
  };
  return {
    home,
    folder,
    path,
    run,
    start,
    json: (args: string, runOptions?: RunOptions) => JSON.parse(run(`${args} --json`, runOptions).stdout),
    read: (name: string) => readFileSync(path(name), 'utf8'),
    list: () => readdirSync(folder).sort(),
  };
}
