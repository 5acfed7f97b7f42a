// The kernels are the hot loops of Ariadne. Each folder of assembly/ is one kernel, written in AssemblyScript
// (TypeScript's syntax with machine types and raw memory) and compiled at build time to WebAssembly with SIMD. A kernel
// has no garbage collector: it works on addresses in its own memory, and a TypeScript class beside its callers copies
// data in and out. Read a kernel from its index.ts. pool.ts keeps instances for reuse.
//
// Each instance has its own memory, which only grows. assembly/search/memory.ts has the map of the search kernel's. The
// payoff and scan kernels allocate nothing: their callers choose the addresses, and each index.ts says what must lie
// there. The others take blocks one after another from assembly/arena.ts, and free all blocks after a given one at once.
import { platform } from '#platform';

export class AddressSpaceError extends Error {
  constructor() {
    super(
      'WebAssembly cannot start, because the address space of this process is limited. Lift the limit ' +
        '("ulimit -v unlimited"), or start Node 20.15 or later with --disable-wasm-trap-handler',
    );
  }
}

const modules = new Map<string, WebAssembly.Module>();

/** Starts a kernel from its entry in `compiled/`. Each instance has its own memory; the code is compiled once. */
export function instantiate<Exports>(encoded: string): Exports & { memory: WebAssembly.Memory } {
  let module = modules.get(encoded);
  if (!module) {
    module = new WebAssembly.Module(platform.fromBase64(encoded) as BufferSource);
    modules.set(encoded, module);
  }
  try {
    return new WebAssembly.Instance(module).exports as Exports & { memory: WebAssembly.Memory };
  } catch (error) {
    // A new memory is a few pages, so it can fail only for want of the addresses that Node sets aside around it.
    throw error instanceof RangeError ? new AddressSpaceError() : error;
  }
}

/** A view of `length` entries at an address that a kernel exports. It is valid only until the memory next grows. */
export function wordsOf(
  { memory }: { memory: WebAssembly.Memory },
  address: WebAssembly.Global,
  length: number,
): Uint32Array {
  return new Uint32Array(memory.buffer, address.value >>> 0, length);
}
