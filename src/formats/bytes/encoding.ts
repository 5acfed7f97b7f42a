// Recognises and decodes the encodings in which graph files come: UTF-8, UTF-16 and Windows-1252.
import { InputError } from '../../base/inputError';
import { CTRL_Z } from './ascii';

const CHUNK = 2 ** 20;
/**
 * The characters for bytes 0x80 to 0x9F. They are listed here because some Node releases decode Windows-1252 as
 * Latin-1, which differs in that range.
 */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Drops a byte order mark and a closing Ctrl-Z, and turns UTF-16 into UTF-8, so that ASCII takes single bytes. */
export function toSingleBytes(raw: Uint8Array): { bytes: Uint8Array; isKnownUtf8: boolean } {
  const startsWith = (...mark: number[]) => mark.every((byte, i) => raw[i] === byte);
  if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff)) {
    throw new InputError('the file is in UTF-32; save it as UTF-8', { line: 1 });
  }
  const hasUtf8Mark = startsWith(0xef, 0xbb, 0xbf);
  const wide = utf16Order(raw);
  const bytes = wide ? transcode(raw, wide) : raw.subarray(hasUtf8Mark ? 3 : 0);
  let length = bytes.length;
  while (length > 0 && bytes[length - 1] === CTRL_Z) length--;
  // Even a Buffer is returned as a plain Uint8Array, because loops are faster when they meet only one kind of array.
  return {
    bytes: new Uint8Array(bytes.buffer, bytes.byteOffset, length),
    isKnownUtf8: hasUtf8Mark || wide !== undefined,
  };
}

export function isUtf8(bytes: Uint8Array): boolean {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  try {
    for (let at = 0; at < bytes.length; at += CHUNK) decoder.decode(bytes.subarray(at, at + CHUNK), { stream: true });
    decoder.decode();
    return true;
  } catch {
    return false;
  }
}

export function decodeWindows1252(bytes: Uint8Array): string {
  let text = '';
  for (const byte of bytes) text += WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte);
  return text;
}

/**
 * Finds a sign that text is not really Windows-1252: four non-ASCII bytes in a row, or a pair of bytes that spells a
 * Latin letter in UTF-8. Western European text rarely has either.
 */
export function findGarbledBytes(bytes: Uint8Array, start: number, end: number): number | undefined {
  for (let at = start, run = 0; at < end; at++) {
    run = bytes[at] < 0x80 ? 0 : run + 1;
    if (run === 4 || (run > 1 && bytes[at] < 0xc0 && bytes[at - 1] >= 0xc2 && bytes[at - 1] <= 0xc5)) return at;
  }
  return undefined;
}

/** Recognises UTF-16 by its byte order mark, or else by the zero byte in each of its first three characters. */
function utf16Order(raw: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (raw.length < 2) return undefined;
  const hasZerosAt = (parity: number): boolean =>
    raw.length >= 6 && [0, 1, 2, 3, 4, 5].every((at) => (raw[at] === 0) === (at % 2 === parity));
  if ((raw[0] === 0xff && raw[1] === 0xfe) || hasZerosAt(1)) return 'utf-16le';
  if ((raw[0] === 0xfe && raw[1] === 0xff) || hasZerosAt(0)) return 'utf-16be';
  return undefined;
}

function transcode(raw: Uint8Array, encoding: string): Uint8Array {
  const decoder = new TextDecoder(encoding, { fatal: true });
  const encoder = new TextEncoder();
  const bytes = new Uint8Array(Math.ceil(raw.length * 1.5));
  const end = raw.length % 2 === 1 && raw[raw.length - 1] === CTRL_Z ? raw.length - 1 : raw.length;
  let length = 0;
  try {
    for (let at = 0; at < end; at += CHUNK) {
      const part = decoder.decode(raw.subarray(at, Math.min(end, at + CHUNK)), { stream: at + CHUNK < end });
      length += encoder.encodeInto(part, bytes.subarray(length)).written;
    }
  } catch {
    throw new InputError('the file starts as UTF-16 text, but is damaged or cut short');
  }
  return bytes.subarray(0, length);
}
