#!/usr/bin/env node
// Starts run.ts from bytecode that the build saved. Compiling it afresh takes longer than solving a small graph.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

const filename = join(__dirname, 'cli.run.js');

/** Bytecode suits only the Node that made it. Any other finds no such file, and compiles as usual. */
export const bytecodeFile = join(__dirname, `cli.${process.version}-${process.platform}-${process.arch}.bin`);

// The minified bundle is ASCII, which Latin-1 decodes fastest.
export const script = new Script(
  `(function (require, __filename, __dirname) {${readFileSync(filename, 'latin1')}\n})`,
  {
    filename,
    cachedData: existsSync(bytecodeFile) ? readFileSync(bytecodeFile) : undefined,
  },
);

script.runInThisContext()(require, filename, __dirname);
