// The platform in a browser: on a page, in a worker, or in the editor's web extension host.
import { sha256 } from '@noble/hashes/sha2.js';
import type { Platform } from '../platform';
import { yieldToEventLoop } from './eventLoop';
import { gunzip } from './gunzip';
import { workers } from './workers';

/** A call takes only so many arguments. */
const CHARACTERS_AT_ONCE = 2 ** 14;

export const platform: Platform = {
  now: () => performance.now(),
  yieldToEventLoop,
  // The browser's own hashing is asynchronous, and the solver hashes between two slices of its work.
  sha256: (data) => sha256(typeof data === 'string' ? new TextEncoder().encode(data) : data),
  toBase64(bytes) {
    let binary = '';
    for (let at = 0; at < bytes.length; at += CHARACTERS_AT_ONCE)
      binary += String.fromCharCode(...bytes.subarray(at, at + CHARACTERS_AT_ONCE));
    return btoa(binary);
  },
  fromBase64(text) {
    const binary = atob(text);
    const bytes = new Uint8Array(binary.length);
    for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
    return bytes;
  },
  gunzip,
  workers,
};
