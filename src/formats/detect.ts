// Works out a file's format from its signature, its extension and its first lines.
import { InputError } from '../base/inputError';
import { graph6Length } from './benchmarks/graph6';
import { HASH } from './bytes/ascii';
import type { Text } from './bytes/text';
import { type FormatName, formatOfName } from './names';

/** How many bytes are examined to recognise a format. */
const HEAD = 4096;
const LETTER_C = 99;

/** The first bytes of files that are often mistaken for graphs, each with what to tell the user. */
const NON_GRAPHS: [RegExp, string][] = [
  [/^\xd0\xcf\cQ\xe0/, 'an old or encrypted Excel workbook; save it as .xlsx without a password, or as CSV'],
  [
    /^(BZh\d1AY&SY|\xfd7zXZ|\(\xb5\/\xfd|7z\xbc\xaf|Rar!\cZ)/,
    'compressed with something other than gzip; unpack it first',
  ],
  [/^.{257}ustar[ \0]{1,2}[0\0]/s, 'a tar archive; unpack it first'],
  [/^(%PDF-\d|\x89PNG|\xff\xd8\xff|GIF8[79]a)/, 'a document or a picture, not a graph'],
  [/\0{8}/, 'binary data, not a graph in any known format'],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer; run "git lfs pull" to get the graph'],
  [/^(\xef\xbb\xbf)?nodedef>/i, 'a GDF file, which is not supported; export the graph as GraphML'],
  [/^\s*<(!doctype html|html[\s>])/i, 'a web page, not a graph; download the raw file'],
];

/**
 * These patterns are tried on the first text after any comments. They overrule the extension, because each would be an
 * error or nonsense in any other format.
 */
const OPENINGS: [RegExp, FormatName][] = [
  [/^(<[?!][^<]*)*<(\w+:)?gexf[\s>/]/, 'gexf'],
  [/^<(\?xml|!--|!DOCTYPE|graphml|gexf)/, 'graphml'],
  [/^(\{\s*("[^"]*"\s*:|\})|\[\s*(\{\s*"|\[\s*["\d-]))/, 'json'],
  [/^\*(vertices|network)(\s|$)/i, 'pajek'],
  [/^((creator|version)[ \t][^\r\n]*[\r\n]\s*){0,4}graph\s*\[/i, 'gml'],
  [/^(strict\s+)?(di)?graph\b\s*("[^"]*"\s*|[^\s{"]+\s*)?\{(?![}'])/i, 'dot'],
];

/** When the extension suggests one of these (as ".txt" and ".b" do), or nothing, the content decides. */
const INCONCLUSIVE: (FormatName | undefined)[] = [undefined, 'edgelist', 'dimacs-binary', 'xlsx'];

/** A workbook is a zip archive. */
export function isZip(raw: Uint8Array): boolean {
  return String.fromCharCode(raw[0], raw[1], raw[2], raw[3]) === 'PK\x03\x04';
}

export function refuseNonGraphs(raw: Uint8Array): void {
  const head = String.fromCharCode(...raw.subarray(0, 300));
  const found = NON_GRAPHS.find(([signature]) => signature.test(head));
  if (found) throw new InputError(`this is ${found[1]}`, { line: 1 });
}

export function detectFormat(text: Text, name: string): FormatName {
  const head = text.peek(text.skipSpace(0), 16);
  if (/^%%?MatrixMarket/i.test(head)) return 'mtx';
  if (/^>>(graph|sparse|digraph)6<</.test(head)) return 'graph6';
  const byName = /\.(grf|xml)(\.gz)*$/i.test(name) ? undefined : formatOfName(name);
  if (byName === 'graph6' || byName === 'sparse6') return byName;
  const opening = text.peek(skipComments(text), HEAD);
  const byOpening = OPENINGS.find(([pattern]) => pattern.test(opening))?.[1];
  if (byOpening) return byOpening === 'graphml' && byName === 'gexf' ? byName : byOpening;
  if (byName === 'dimacs' || byName === 'pace') return byName;
  const dimacs = text.peek(skipDimacsComments(text), HEAD);
  if (/^p[ \t]+(edges?|col|clq)[ \t]+\d+[ \t]+\d/i.test(dimacs) && byName !== 'tsv') return 'dimacs';
  if (byName && !INCONCLUSIVE.includes(byName)) return byName;
  refuseUnreadFormats(text, name);
  if (/^p[ \t]+[a-z]\w*[ \t]+\d+(\s|$)/i.test(dimacs) || lacksOnlyProblemLine(dimacs)) return 'dimacs';
  return isGraph6(text) ? 'graph6' : 'edgelist';
}

/** These formats are made of plain rows, so they would otherwise pass for edge lists. */
function refuseUnreadFormats(text: Text, name: string): void {
  const head = text.peek(text.skipSpace(0), HEAD);
  const extension = /\.(dl|lgl|tgf)(\.gz)*$/i.exec(name)?.[1].toLowerCase();
  const refusal = (format: string): InputError =>
    text.refusal(0, `this is ${format}, which is not supported; export the graph as GraphML or as an edge list`);
  if (extension === 'dl' || /^dl([\s,]+(n[rcm]?\s*=|n\s+\d+\s+[a-z]|format)|[ \t]*[\r\n])/i.test(head))
    throw refusal('a UCINET DL file');
  if (extension === 'lgl' || isLgl(text)) throw refusal('an LGL file');
  if (extension === 'tgf' || isTrivialGraphFormat(text)) throw refusal('a Trivial Graph Format (TGF) file');
}

/** LGL gives each vertex after a "#", and below it the neighbours, one on each line and perhaps with a weight. */
function isLgl(text: Text): boolean {
  const lines = text.wholeLines(text.skipSpace(0), HEAD).filter((line) => line !== '');
  const isVertex = (line: string): boolean => /^# \S+$/.test(line);
  const neighbours = lines.filter((line) => !isVertex(line));
  const hasSecondVertex = lines.slice(lines.indexOf(neighbours[0])).some(isVertex);
  if (!isVertex(lines[0]) || neighbours.length === 0 || !hasSecondVertex) return false;
  // Two integers would be an edge below a comment, so a weight counts only beside a name or with a decimal point.
  return (
    neighbours.every((line) => /^[^\s,;]+( [\d.e+-]+)?$/.test(line)) &&
    neighbours.some((line) => !/^\d+ \d+$/.test(line))
  );
}

/** TGF lists the nodes, each with an id of its own, then a lone "#", and then edges between those ids. */
function isTrivialGraphFormat(text: Text): boolean {
  const hash = text.bytes.indexOf(HASH);
  const edge = hash > 0 && /^[\r\n]#[\r\n]+(\S+)[ \t]+(\S+)/.exec(text.peek(hash - 1, HEAD));
  if (!edge) return false;
  const ids = text.wholeLines(0, Math.min(hash, HEAD)).map((line) => line.trim().split(/\s/)[0]);
  return new Set(ids).size === ids.length && (hash > HEAD || (ids.includes(edge[1]) && ids.includes(edge[2])));
}

/** Returns the offset after the leading comments, which may be in the style of any nested format. */
function skipComments(text: Text): number {
  for (let at = text.skipSpace(0); ; ) {
    const start = text.peek(at, 2);
    if (/^([#%]|\/\/)/.test(start)) at = text.skipSpace(text.lineEnd(at));
    else if (start === '/*') at = text.skipSpace(text.offsetAfter('*/', at + 2) ?? text.bytes.length);
    else return at;
  }
}

function skipDimacsComments(text: Text): number {
  let at = text.skipSpace(0);
  while (at < text.bytes.length && (text.bytes[at] | 0x20) === LETTER_C) at = text.skipSpace(text.lineEnd(at));
  return at;
}

/** Recognises DIMACS without its "p" line. Read as an edge list, it would be a star around a vertex called "e". */
function lacksOnlyProblemLine(head: string): boolean {
  const lines = head.split(/[\r\n]+/, 20).slice(0, -1);
  return lines.length > 1 && lines.every((line) => /^\s*(e[ \t]+\d+[ \t]+\d+\s*$|c(\s|$))/i.test(line));
}

/**
 * Recognises graph6 or sparse6 without a signature, as nauty writes it to a pipe. No edge list is lost by this, because
 * a line of one field is not an edge.
 */
function isGraph6(text: Text): boolean {
  const start = text.skipSpace(0);
  const length = text.lineEnd(start) - start;
  const head = text.peek(start, HEAD);
  if (!/^[:?-~\r\n]+$/.test(head)) return false;
  return /^[:~]/.test(head) || length === 1 + graph6Length(head.charCodeAt(0) - 63);
}
