// Shared servers often limit the addresses that a process may use (`ulimit -v`), and Slurm passes that on to its jobs.
// Node sets addresses aside long before it uses them, so such a limit is felt even on a tiny graph.
import { readFileSync } from 'node:fs';

/** A thread's own heap and stacks, and the arenas that the C library sets aside for it, come to nearly this. */
const THREAD_BYTES = 2 ** 29;
const SPARE_BYTES = 2 ** 30;
const PAGE_BYTES = 2 ** 16;
const CHECKING_FLAG = '--disable-wasm-trap-handler';

/** In bytes, or Infinity. Only Linux enforces such a limit. */
function addressLimit(): number {
  return numberIn('/proc/self/limits', /^Max address space\s+(\d+)/m) ?? Infinity;
}

/** Each kernel sets aside all that it may grow to. A run has about six kernels, and one more for each helper. */
function kernelBytes(limit: number): number {
  return Math.min(limit / 16, 2 ** 32);
}

/** How many more threads fit. A thread that does not fit would end the whole process. */
export function roomForThreads(): number {
  const limit = addressLimit();
  if (limit === Infinity) return Infinity;
  const used = 1024 * (numberIn('/proc/self/status', /^VmSize:\s+(\d+)/m) ?? 0);
  return Math.max(0, Math.floor((limit - used - SPARE_BYTES) / (kernelBytes(limit) + THREAD_BYTES)));
}

function numberIn(file: string, pattern: RegExp): number | undefined {
  try {
    const found = pattern.exec(readFileSync(file, 'latin1'));
    return found ? Number(found[1]) : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Node sets aside 10 GB of addresses around each WebAssembly memory, so that it need not check each access. Where
 * addresses are limited, these flags start a process that checks instead, which costs a few percent of speed. There are
 * none if this process does not need them, has them already, or is too old to know them.
 */
export function flagsForLimitedAddresses(): string[] {
  const limit = addressLimit();
  if (limit === Infinity || checksAccesses() || !process.allowedNodeEnvironmentFlags.has(CHECKING_FLAG)) return [];
  return [CHECKING_FLAG, `--wasm-max-mem-pages=${Math.floor(kernelBytes(limit) / PAGE_BYTES)}`];
}

export function checksAccesses(): boolean {
  return process.execArgv.includes(CHECKING_FLAG);
}
