// Walks an XML document with the saxes parser, and reports each element with its byte offsets.
import { SaxesParser } from 'saxes';
import { LIMITS, TOO_DEEP } from '../limits';
import { countUnits } from '../positions';
import { escaped, type Text } from '../text';
import type { Token } from './namedVertices';

const CHUNK = 2 ** 16;
const LONGEST_RUN = 2 ** 26;
const LESS = 60;
const GREATER = 62;

export interface Element {
  /** The element's name, without its namespace prefix. */
  readonly name: string;
  readonly start: number;
  readonly attributes: ReadonlyMap<string, Token>;
}

export interface XmlHandler {
  /** May return a function, which gets the element's text when it closes. */
  open(element: Element, ancestors: readonly Element[]): ((content: string) => void) | undefined;
}

/** Feeds saxes in pieces, because a large file does not fit in one string. Files that declare entities are refused. */
export function walkXml(text: Text, handler: XmlHandler): void {
  const { bytes, isUtf8 } = text;
  const parser = new SaxesParser({ position: true });
  let offset = text.skipSpace(0);
  let units = 0;
  // saxes counts UTF-16 units, so this moves the byte offset forward until it has caught up with the parser.
  const here = (): number => {
    const { position } = parser;
    for (; units < position && offset < bytes.length; offset++) {
      units += bytes[offset] < 0x80 || !isUtf8 ? 1 : countUnits(bytes, offset, offset + 1);
    }
    return offset;
  };
  const ancestors: Element[] = [];
  let attributes = new Map<string, Token>();
  let start = 0;
  let wanted: { depth: number; content: string; onClose: (content: string) => void } | undefined;
  const addContent = (content: string) => {
    if (wanted && wanted.content.length < LIMITS.tokenBytes) wanted.content += content;
  };

  parser.on('error', ({ message }) => {
    throw text.refusal(
      here() - 1,
      `this is not valid XML: ${escaped(message.replace(/^[\d:]+ |\.$/g, '').slice(0, 100)).slice(1, -1)}`,
    );
  });
  parser.on('doctype', (doctype) => {
    if (doctype.includes('<!ENTITY')) {
      throw text.refusal(bytes.lastIndexOf(LESS, here() - 1), 'XML entities are not supported');
    }
  });
  parser.on('opentagstart', () => {
    start = bytes.lastIndexOf(LESS, here() - 1);
    attributes = new Map();
    if (ancestors.length >= LIMITS.depth) throw text.refusal(start, TOO_DEEP);
  });
  parser.on('attribute', ({ name, value }) => {
    const end = here() - 1;
    // The parser is just past the closing quote, so the value starts after the previous quote of the same kind.
    attributes.set(name, { value, start: bytes.lastIndexOf(bytes[end], end - 1) + 1, end });
  });
  parser.on('opentag', ({ name }) => {
    const element = { name: name.slice(name.indexOf(':') + 1), start, attributes };
    const onClose = handler.open(element, ancestors);
    if (onClose) wanted = { depth: ancestors.length, content: '', onClose };
    ancestors.push(element);
  });
  parser.on('text', addContent);
  parser.on('cdata', addContent);
  parser.on('closetag', () => {
    ancestors.pop();
    if (wanted?.depth !== ancestors.length) return;
    wanted.onClose(wanted.content);
    wanted = undefined;
  });

  const decode = decoderFor(text);
  for (let at = offset; at < bytes.length; ) {
    // Each piece ends after a ">", so that no character is split between two pieces.
    const end = bytes.indexOf(GREATER, at + CHUNK) + 1 || bytes.length;
    if (end - at > LONGEST_RUN) throw text.refusal(at, 'more than 64 MiB pass without a tag, which is the limit');
    parser.write(decode(at, end));
    at = end;
  }
  parser.close();
}

/** A declared code page counts only if the bytes are not UTF-8: an editor hands over UTF-8 whatever the file says. */
function decoderFor(text: Text): (start: number, end: number) => string {
  const declared = /encoding=["'](iso-8859-(?:[2-9]|1[03-5])|windows-125[013-8]|koi8-[ru])["']/i.exec(
    text.peek(0, 100),
  );
  if (text.isUtf8 || !declared) return (start, end) => text.decode(start, end);
  const decoder = new TextDecoder(declared[1]);
  return (start, end) => decoder.decode(text.bytes.subarray(start, end));
}
