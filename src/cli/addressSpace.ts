// Node sets aside 10 GB of addresses around each WebAssembly memory, so that it need not check each access. Shared
// servers often limit the addresses of a process (`ulimit -v`), and Slurm passes that on to its jobs. There the command
// starts itself again with the checks turned on, which costs a few percent of speed.
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';

const FLAG = '--disable-wasm-trap-handler';
const PASSED_ON = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGUSR2'] as const;

export function needsRelaunch(): boolean {
  if (process.platform !== 'linux' || process.execArgv.includes(FLAG)) return false;
  try {
    const isLimited = /^Max address space\s+\d/m.test(readFileSync('/proc/self/limits', 'latin1'));
    return isLimited && process.allowedNodeEnvironmentFlags.has(FLAG);
  } catch {
    return false;
  }
}

/** This process stays, to pass signals on and to end as the new one does. */
export function relaunch(): void {
  const child = spawn(process.execPath, [FLAG, ...process.execArgv, ...process.argv.slice(1)], { stdio: 'inherit' });
  for (const name of PASSED_ON) process.on(name, () => child.kill(name));
  child.on('exit', (code, signal) => {
    if (signal) process.removeAllListeners(signal).kill(process.pid, signal);
    else process.exitCode = code ?? undefined;
  });
}
