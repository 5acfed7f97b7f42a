// Compiles each folder of src/kernel/assembly into a module of src/kernel/compiled that holds its WebAssembly.

import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isMain } from '../isMain';

const SOURCES = join('src', 'kernel', 'assembly');
const COMPILED = join('src', 'kernel', 'compiled');
const FLAGS = ['-O3', '--runtime', 'stub', '--enable', 'simd', '--noAssert', '--use', 'abort='];
// Function names cost a few kilobytes, and make profiles readable.
if (process.env.KERNEL_NAMES) FLAGS.push('--debug');

export async function buildKernels(): Promise<void> {
  mkdirSync(COMPILED, { recursive: true });
  for (const kernel of readdirSync(SOURCES)) {
    if (!existsSync(join(SOURCES, kernel, 'index.ts'))) continue;
    const target = join(COMPILED, `${kernel}.ts`);
    const banner = `// Generated from sources with digest ${digest(kernel)}.\n`;
    if (existsSync(target) && readFileSync(target, 'utf8').startsWith(banner)) continue;
    writeFileSync(target, `${banner}export default '${Buffer.from(await compile(kernel)).toString('base64')}';\n`);
  }
}

/** Covers the kernel's own folder, the loose files beside it, which all kernels share, and how they are compiled. */
function digest(kernel: string): string {
  const hash = createHash('sha256').update(FLAGS.join(' ')).update(readFileSync(__filename));
  for (const folder of [SOURCES, join(SOURCES, kernel)]) {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      if (entry.isFile()) hash.update(readFileSync(join(folder, entry.name)));
    }
  }
  return hash.digest('hex').slice(0, 16);
}

async function compile(kernel: string): Promise<Uint8Array> {
  const asc = await import('assemblyscript/asc');
  let binary: Uint8Array | undefined;
  const { error, stderr } = await asc.main([join(SOURCES, kernel, 'index.ts'), '-o', 'kernel.wasm', ...FLAGS], {
    writeFile: (_name, contents) => {
      if (typeof contents !== 'string') binary = contents;
    },
  });
  if (error || !binary) throw new Error(`The ${kernel} kernel does not compile.\n${stderr.toString()}`);
  return binary;
}

if (isMain(__filename)) void buildKernels();
