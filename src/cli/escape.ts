// Labels and file names come from outside, and a terminal would obey the control codes in them.
import { escaped } from '../formats/bytes/text';

/** One line of inert text. The escapes are JSON's, so JSON keeps its meaning. */
export function escapeControls(text: string): string {
  return text.replace(/[^ -~]+/g, (unusual) => escaped(unusual).slice(1, -1));
}

export function jsonLine(value: unknown): string {
  return `${escapeControls(JSON.stringify(value))}\n`;
}
