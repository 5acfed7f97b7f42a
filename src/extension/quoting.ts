// Quotes vertex labels for the lists that the extension copies and exports.
import { escaped } from '../formats/bytes/text';

/** A label as one word of a list: quoted if it could be taken for several words, a comment or a formula. */
export function quoteIfNeeded(label: string): string {
  return /^(?![#=+@-])[^\s"\p{C}]+$/u.test(label) ? label : escaped(label);
}
