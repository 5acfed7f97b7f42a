// A file is written beside its place and then renamed, so that a reader sees the old one or the new one, never a part.

import { constants, promises as fs, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from '../../base/inputError';
import type { Contents } from '../platform';

interface Target {
  /** The file itself, with any symbolic links followed so that they are not replaced. */
  readonly path: string;
  /** The permissions of the file to be replaced. */
  readonly mode?: number;
  /** A pipe or a device, which must be written in place. */
  readonly isSpecial?: boolean;
}

const CAUSES: Record<string, string> = {
  ENOENT: 'its folder does not exist',
  ENOTDIR: 'its folder does not exist',
  EISDIR: 'it is a folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'it would pass the limit on file size',
  ENAMETOOLONG: 'the name is too long',
};

const LONGEST_PAUSE_MS = 1000;

const drafts = new Set<string>();

/** Replaces or creates `path`. On failure it throws an `InputError`, and what was there is untouched. */
export async function writeAtomically(path: string, contents: Contents): Promise<void> {
  await explaining(path, async () => {
    const target = await targetOf(path);
    if (target.isSpecial) return fs.writeFile(path, contents);
    await withDraft(target, contents, (draft) => rename(draft, target.path));
  });
}

/** On Windows, a virus scanner or an indexer that has a file open makes its renaming fail for a moment. */
async function rename(from: string, to: string, pauseMs = 20): Promise<void> {
  try {
    await fs.rename(from, to);
  } catch (error) {
    const isHeld = ['EPERM', 'EACCES', 'EBUSY'].includes((error as NodeJS.ErrnoException).code ?? '');
    if (!isHeld || pauseMs > LONGEST_PAUSE_MS) throw error;
    await new Promise((resolve) => setTimeout(resolve, pauseMs));
    await rename(from, to, 2 * pauseMs);
  }
}

export async function checkWritable(path: string): Promise<void> {
  await explaining(path, async () => {
    const target = await targetOf(path);
    if (!target.isSpecial) await withDraft(target, '', (draft) => fs.rm(draft));
  });
}

async function targetOf(path: string): Promise<Target> {
  const stats = await fs.stat(path).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') throw error;
  });
  if (stats ? stats.isDirectory() : /[\\/]$/.test(path)) throw Object.assign(new Error(), { code: 'EISDIR' });
  if (!stats) return { path };
  // A rename would replace a read-only file without complaint.
  await fs.access(path, constants.W_OK);
  return stats.isFile() ? { path: await fs.realpath(path), mode: stats.mode } : { path, isSpecial: true };
}

async function withDraft(target: Target, contents: Contents, finish: (draft: string) => Promise<void>): Promise<void> {
  const draft = join(dirname(target.path), `.ariadne-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  const file = await fs.open(draft, 'wx', target.mode);
  if (drafts.size === 0) process.on('exit', removeDrafts);
  drafts.add(draft);
  try {
    try {
      // The umask has trimmed the mode. Some file systems have no modes to set.
      if (target.mode !== undefined) await file.chmod(target.mode).catch(() => {});
      await fs.writeFile(file, contents);
      await file.sync();
    } finally {
      await file.close();
    }
    await finish(draft);
  } finally {
    await fs.rm(draft, { force: true });
    drafts.delete(draft);
    if (drafts.size === 0) process.off('exit', removeDrafts);
  }
}

function removeDrafts(): void {
  for (const draft of drafts) rmSync(draft, { force: true });
}

/** Puts a failure of `action`, which writes to `path`, into an `InputError`. */
export async function explaining(path: string, action: () => Promise<void>): Promise<void> {
  try {
    await action();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!code || error instanceof InputError) throw error;
    throw new InputError(`cannot be written: ${CAUSES[code] ?? message}`, { file: path });
  }
}
