// Node sets aside 10 GB of addresses around each WebAssembly memory, so that it need not check each access. Where
// addresses are limited, the command starts itself again with the checks turned on, which costs a few percent of speed.
import { spawn } from 'node:child_process';
import { addressLimit, kernelBytes } from '../runtime/addressSpace';

const FLAG = '--disable-wasm-trap-handler';
const PAGE_BYTES = 2 ** 16;
const PASSED_ON = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGUSR2'] as const;

export function needsRelaunch(): boolean {
  return addressLimit() < Infinity && !process.execArgv.includes(FLAG) && process.allowedNodeEnvironmentFlags.has(FLAG);
}

/** This process stays, to pass signals on and to end as the new one does. */
export function relaunch(): void {
  const flags = [FLAG, `--wasm-max-mem-pages=${Math.floor(kernelBytes(addressLimit()) / PAGE_BYTES)}`];
  const child = spawn(process.execPath, [...flags, ...process.execArgv, ...process.argv.slice(1)], {
    stdio: 'inherit',
  });
  for (const name of PASSED_ON) process.on(name, () => child.kill(name));
  child.on('exit', (code, signal) => {
    if (signal) process.removeAllListeners(signal).kill(process.pid, signal);
    else process.exitCode = code ?? undefined;
  });
}
