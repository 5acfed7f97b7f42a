// A reader stops at the first fault. For the editor, this finds the later ones, by blanking each bad line in turn.
import { InputError } from '../base/inputError';
import type { Wording } from './advice';
import { SPACE } from './bytes/ascii';
import type { FormatName, ReadOptions } from './names';
import { parseGraph, startDraft } from './read';

const MOST_FAULTS = 50;
/** Each fault costs another reading, so a large file gets fewer. */
const MOST_BYTES_READ = 2 ** 25;
/** In these, a line stands by itself and a blank one means nothing. */
const BY_LINES: readonly FormatName[] = ['dimacs', 'pace', 'edgelist', 'csv', 'tsv', 'adjlist', 'sif', 'mtx', 'pajek'];

export async function findFaults(
  raw: Uint8Array,
  name: string,
  options: ReadOptions,
  wording?: Wording,
): Promise<InputError[]> {
  const faultIn = (bytes: Uint8Array, format = options.format): Promise<InputError | undefined> =>
    parseGraph(bytes, name, { ...options, format }, { wording }).then(
      () => undefined,
      (error: unknown) => (error instanceof InputError ? error : Promise.reject(error)),
    );
  const first = await faultIn(raw);
  if (!first?.line || first.line === 1) return first ? [first] : [];
  const { draft, format } = startDraft(raw, name, options);
  const { text } = draft;
  const bytes = text.bytes.slice();
  let [at, line] = [0, 1];
  const moveTo = (target = line): void => {
    for (; line < target; line++) at = text.nextLine(at);
  };
  const faults = [first];
  moveTo(first.line);
  // If what stands above the line is no graph, the fault is in a header, and all that follows would seem wrong too.
  if (!BY_LINES.includes(format) || (await faultIn(bytes.subarray(0, at)))) return faults;
  while (faults.length < Math.min(MOST_FAULTS, MOST_BYTES_READ / bytes.length)) {
    bytes.fill(SPACE, at, text.lineEnd(at));
    const next = await faultIn(bytes);
    if (!next?.line || next.line <= line) break;
    faults.push(next);
    moveTo(next.line);
  }
  return faults;
}
