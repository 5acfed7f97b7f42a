// The platform under Node.
import { createHash } from 'node:crypto';
import { promises as fs } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Folder, Platform } from '../platform';
import { checkWritable, writeAtomically } from './atomicWrite';
import { openInput, readIfPresent, readInput, withSource } from './inputFile';
import { workers } from './workers';

export const platform: Platform = {
  now: () => process.uptime() * 1000,
  yieldToEventLoop: () => new Promise((resolve) => setImmediate(resolve)),
  sha256: (data) => createHash('sha256').update(data).digest(),
  toBase64: ({ buffer, byteOffset, length }) => Buffer.from(buffer, byteOffset, length).toString('base64'),
  fromBase64: (text) => Buffer.from(text, 'base64'),
  gunzip: async (packed) => (await import('./gunzip')).gunzip(packed),
  workers,
  files: {
    home: () => homedir(),
    pathOf: fileURLToPath,
    read: readInput,
    readIfPresent,
    open: openInput,
    withSource,
    write: writeAtomically,
    checkWritable,
    folder,
  },
};

function folder(path: string): Folder {
  return {
    read: (name) => fs.readFile(join(path, name)),
    async write(name, text) {
      await fs.mkdir(path, { recursive: true });
      await writeAtomically(join(path, name), text);
    },
    list: () => fs.readdir(path),
    modifiedAt: async (name) => (await fs.stat(join(path, name))).mtimeMs,
    remove: (name) => fs.rm(join(path, name), { force: true }),
  };
}
