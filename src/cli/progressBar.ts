// The line of progress that a long command shows on a terminal.
import { formatSeconds } from '../solve/verdict';
import { stderr } from './channel';

/** Most runs end before this, and show no bar. */
const DELAY_MS = 300;
const FRAME_MS = 100;
const CELLS = 20;
const SPINNER = '|/-\\';
const ERASE_LINE = '\r\x1b[K';

export interface Status {
  /** Our own words only: it is not escaped. */
  readonly text: string;
  /** From 0 to 1, where it can be estimated. */
  readonly done?: number;
}

/** Shows `status` on one line of a terminal's standard error until `work` ends, and then erases it. */
export async function withProgressBar<T>(status: () => Status, work: () => Promise<T>): Promise<T> {
  if (!stderr.isSmart) return work();
  const startedAt = Date.now();
  let frames = 0;
  const timer = setInterval(() => {
    const elapsed = Date.now() - startedAt;
    if (elapsed < DELAY_MS) return;
    const { text, done } = status();
    const line = `${done === undefined ? SPINNER[frames % SPINNER.length] : bar(done)} ${formatSeconds(elapsed / 1000)}  ${text}`;
    // A line that wrapped could not be erased.
    stderr.write(ERASE_LINE + line.slice(0, stderr.columns - 1));
    frames++;
  }, FRAME_MS);
  try {
    return await work();
  } finally {
    clearInterval(timer);
    if (frames > 0) stderr.write(ERASE_LINE);
  }
}

/** Makes room for a message while a bar may be showing. The next frame draws the bar again. */
export function eraseProgressBar(): void {
  if (stderr.isSmart) stderr.write(ERASE_LINE);
}

function bar(done: number): string {
  const cells = '█'.repeat(Math.floor(done * CELLS)).padEnd(CELLS, '░');
  return `${cells} ${String(Math.floor(done * 100)).padStart(3)}%`;
}
