// Where addresses are limited, the command starts itself again with the flags that let WebAssembly run there.
import { spawn } from 'node:child_process';

const PASSED_ON = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGUSR2'] as const;

/** This process stays, to pass signals on and to end as the new one does. */
export function relaunch(flags: readonly string[]): void {
  const child = spawn(process.execPath, [...flags, ...process.execArgv, ...process.argv.slice(1)], {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
  });
  for (const name of PASSED_ON) process.on(name, () => child.kill(name));
  child.on('exit', (code, signal) => {
    if (signal) process.removeAllListeners(signal).kill(process.pid, signal);
    else process.exitCode = code ?? undefined;
  });
}

/** SIGKILL cannot be passed on, so the new process ends when its channel to the first one closes. */
export function endWithParent(): void {
  process.on('disconnect', () => process.exit(1));
  process.channel?.unref();
}
