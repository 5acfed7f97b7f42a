import path from 'node:path';

export const ROOT = path.resolve(__dirname, '..', '..', '..');

/** Where the tests leave their builds, logs and screenshots of failures. */
export const OUT = path.join(ROOT, 'out', 'editor');
