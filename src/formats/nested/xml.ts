// Steps through the elements of an XML document, in place in its bytes.
//
// A general parser makes strings for every name and value. One of the fastest, saxes, takes as long to do only that as igraph
// takes to read the whole graph. This one checks what could change a graph (the nesting of tags, their quotes, and the
// references in any text that is used) and decodes only what it is asked for.
import type { InputError } from '../../base/inputError';
import { QUOTE, SLASH, SPACE } from '../bytes/ascii';
import { Spellings } from '../bytes/spellings';
import { parseNumber, quoted, type Text } from '../bytes/text';
import { LIMITS, TOO_DEEP } from '../limits';
import { characterOf } from './references';

const BANG = 33;
const APOSTROPHE = 39;
const LESS = 60;
const EQUALS = 61;
const GREATER = 62;
const QUESTION = 63;
const CDATA = '<![CDATA[';
const CODE_PAGE = /encoding=["'](iso-8859-(?:[2-9]|1[03-5])|windows-125[013-8]|koi8-[ru])["']/i;

/** A cursor that stands on one start tag at a time. Files that declare entities are refused. */
export class Xml {
  /** The current element's name without its namespace prefix, where its tag starts, and how many elements hold it. */
  name = '';
  start = 0;
  depth = 0;
  /** Where the value of each attribute lies. `find` gives the index. */
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  /** The attributes' names, as indices into `names`. */
  private readonly attributes: number[] = [];
  private attributeCount = 0;
  /** The elements that are open, outermost first, as indices into `names`. */
  private readonly open: number[] = [];
  private readonly spellings = new Spellings();
  private readonly names: { full: string; local: string }[] = [];
  private readonly indexOfName = new Map<string, number>();
  private readonly decoder?: TextDecoder;
  private at = 0;

  constructor(private readonly text: Text) {
    // A declared code page counts only if the bytes are not UTF-8: an editor hands over UTF-8 whatever the file says.
    const declared = CODE_PAGE.exec(text.peek(0, 100));
    if (declared && !text.isUtf8) this.decoder = new TextDecoder(declared[1]);
  }

  get parent(): string | undefined {
    return this.depth > 0 ? this.names[this.open[this.depth - 1]].local : undefined;
  }

  /** Moves to the next start tag; false at the end of the document. */
  advance(): boolean {
    while (this.toMarkup()) if (this.readMarkup()) return true;
    return false;
  }

  /** The index of one of the current element's attributes, or -1. */
  find(attribute: string): number {
    const name = this.indexOfName.get(attribute);
    for (let i = 0; i < this.attributeCount; i++) if (this.attributes[i] === name) return i;
    return -1;
  }

  require(attribute: string): number {
    const index = this.find(attribute);
    if (index < 0) throw this.refusal(`this <${this.name}> has no ${attribute}`);
    return index;
  }

  attribute(name: string): string | undefined {
    const index = this.find(name);
    return index < 0 ? undefined : this.valueAt(this.starts[index], this.ends[index]);
  }

  /** As `attribute`, for one with a prefix that the file is free to choose. */
  attributeInAnyNamespace(local: string): string | undefined {
    const found = this.attributes.slice(0, this.attributeCount).map((name) => this.names[name]);
    return this.attribute(found.find((name) => name.local === local && name.full !== local)?.full ?? local);
  }

  /** Decodes an attribute's value, in which XML counts tabs and line breaks as spaces. */
  readonly valueAt = (start: number, end: number): string => {
    const written = this.decode(start, end);
    return /[&\t\n\r]/.test(written) ? this.expanded(written.replace(/\r\n|[\t\n\r]/g, ' '), start) : written;
  };

  /** Moves past the current element, and returns the text inside it, without the space around that. */
  content(): string {
    return this.wholeContent().trim();
  }

  wholeContent(): string {
    const { depth, start, text } = this;
    let content = '';
    while (this.open.length > depth) {
      const from = this.at;
      this.toMarkup();
      const markup = this.at;
      if (markup > from) content += this.expanded(this.decode(from, markup), from);
      const isCdata = text.bytes[markup + 1] === BANG && text.peek(markup, CDATA.length) === CDATA;
      this.readMarkup();
      if (isCdata) content += this.decode(markup + CDATA.length, this.at - ']]>'.length);
      if (content.length > LIMITS.tokenBytes) throw text.refusal(start, 'this text is longer than the limit of 1 MiB');
    }
    return content;
  }

  /** As `content`, for a number. It is undefined if the text is anything else. */
  number(): number | undefined {
    const { at, text } = this;
    if (this.open.length === this.depth) return undefined;
    this.toMarkup();
    const plain = text.bytes[this.at + 1] === SLASH ? text.number(at, this.at) : undefined;
    if (plain !== undefined) return plain;
    this.at = at;
    return parseNumber(this.content());
  }

  /** Moves past the current element and all that it holds. */
  skip(): void {
    const { depth } = this;
    while (this.open.length > depth && this.toMarkup()) this.readMarkup();
  }

  refusal(reason: string): InputError {
    return this.text.refusal(this.start, reason);
  }

  /** Moves to the next "<"; false if the document has ended. */
  private toMarkup(): boolean {
    const { bytes } = this.text;
    let { at } = this;
    if (this.open.length === 0) {
      at = this.text.skipSpace(at);
      if (at < bytes.length && bytes[at] !== LESS) throw this.fault(at, 'there is text outside the root element');
    } else {
      while (at < bytes.length && bytes[at] !== LESS) at++;
      if (at === bytes.length) throw this.fault(at, 'an element is never closed; the file may be cut short');
    }
    this.at = at;
    return at < bytes.length;
  }

  /** Reads the tag, comment or declaration at the cursor, and returns whether it is a start tag. */
  private readMarkup(): boolean {
    const second = this.text.bytes[this.at + 1];
    if (second === SLASH) this.readEndTag();
    else if (second === QUESTION) this.skipPast('?>');
    else if (second === BANG) this.skipDeclaration();
    else {
      this.readStartTag();
      return true;
    }
    return false;
  }

  private readStartTag(): void {
    const { text, open } = this;
    const { bytes } = text;
    if (open.length === 0 && this.name !== '') throw this.fault(this.at, 'there is a second root element');
    if (open.length >= LIMITS.depth) throw text.refusal(this.at, TOO_DEEP);
    this.start = this.at++;
    this.depth = open.length;
    const name = this.readName();
    this.name = this.names[name].local;
    this.attributeCount = 0;
    while (bytes[this.at] !== GREATER && bytes[this.at] !== SLASH) this.readAttribute();
    if (bytes[this.at] === SLASH) this.at++;
    else open.push(name);
    this.expect(GREATER);
  }

  private readAttribute(): void {
    const { text } = this;
    const { bytes } = text;
    const name = this.readName();
    for (let i = 0; i < this.attributeCount; i++) {
      if (this.attributes[i] === name) throw this.fault(this.at, `${quoted(this.names[name].full)} is repeated`);
    }
    if (this.attributeCount === LIMITS.attributes) throw this.refusal('the element has too many attributes');
    this.expect(EQUALS);
    const start = text.skipSpace(this.at) + 1;
    const quote = bytes[start - 1];
    if (quote !== QUOTE && quote !== APOSTROPHE) throw this.fault(this.at, 'a value is not in quotes');
    let end = start;
    while (end < bytes.length && bytes[end] !== quote && bytes[end] !== LESS) end++;
    if (bytes[end] !== quote) throw this.fault(start, 'a quote is never closed');
    this.attributes[this.attributeCount] = name;
    this.starts[this.attributeCount] = start;
    this.ends[this.attributeCount++] = end;
    this.at = text.skipSpace(end + 1);
  }

  private readEndTag(): void {
    const start = this.at;
    this.at += 2;
    if (this.readName() !== this.open.pop()) throw this.fault(start, 'this end tag does not match its start tag');
    this.expect(GREATER);
  }

  /** Reads a name and any space after it, and returns its index in `names`. */
  private readName(): number {
    const { text, at: start } = this;
    const { bytes } = text;
    let end = start;
    while (end < bytes.length && isNameByte(bytes[end])) end++;
    if (end === start) throw this.fault(start, 'a tag is malformed or cut short');
    const index = this.spellings.indexOf(bytes, start, end);
    if (index === this.names.length) {
      const full = text.slice(start, end);
      this.indexOfName.set(full, index);
      this.names.push({ full, local: full.slice(full.indexOf(':') + 1) || full });
    }
    this.at = text.skipSpace(end);
    return index;
  }

  private skipDeclaration(): void {
    const { text, at } = this;
    const head = text.peek(at, CDATA.length);
    if (head.startsWith('<!--')) this.skipPast('-->');
    else if (head.startsWith(CDATA)) this.skipPast(']]>');
    else if (!head.startsWith('<!DOCTYPE')) throw this.fault(at, 'a tag is malformed or cut short');
    else {
      if (/^[^>]*\[/.test(text.peek(at, 4096))) this.skipPast(']');
      const entity = text.offsetAfter('<!ENTITY', at) ?? Infinity;
      if (entity < this.at) throw text.refusal(entity, 'XML entities are not supported');
      this.skipPast('>');
    }
  }

  private skipPast(closer: string): void {
    const end = this.text.offsetAfter(closer, this.at);
    if (end === undefined) throw this.fault(this.at, `"${closer}" is missing; the file may be cut short`);
    this.at = end;
  }

  private expect(byte: number): void {
    if (this.text.bytes[this.at++] !== byte) throw this.fault(this.at - 1, 'a tag is malformed or cut short');
  }

  private decode(start: number, end: number): string {
    const plain = this.decoder && end - start <= LIMITS.tokenBytes;
    return plain ? this.decoder.decode(this.text.bytes.subarray(start, end)) : this.text.slice(start, end);
  }

  private expanded(written: string, offset: number): string {
    return written.replace(/&(?:(#?\w+);)?/g, (reference, name = '') => {
      const character = characterOf(name);
      if (character === undefined) throw this.fault(offset, `${quoted(reference)} is not a known reference`);
      return character;
    });
  }

  private fault(offset: number, reason: string): InputError {
    return this.text.refusal(offset, `this is not valid XML: ${reason}`);
  }
}

/** The bytes from "<" to ">" are "<", "=" and ">". */
function isNameByte(byte: number): boolean {
  return byte > GREATER || (byte > SPACE && byte < LESS && byte !== SLASH && byte !== QUOTE);
}
