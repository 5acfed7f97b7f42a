const modules = new Map<string, WebAssembly.Module>();

/** Starts a kernel from its entry in `compiled/`. Each instance has its own memory; the code is compiled once. */
export function instantiate<Exports>(encoded: string): Exports & { memory: WebAssembly.Memory } {
  let module = modules.get(encoded);
  if (!module) {
    module = new WebAssembly.Module(Buffer.from(encoded, 'base64'));
    modules.set(encoded, module);
  }
  return new WebAssembly.Instance(module).exports as Exports & { memory: WebAssembly.Memory };
}
