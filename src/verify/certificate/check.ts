// Checks a certificate as its bytes arrive, trusting nothing in it. header.ts reads what it claims, and rules.ts checks
// each step of its proof. docs/certificates.md is the specification.
import { concatenated } from '../../base/bytes';
import { InputError } from '../../base/inputError';
import type { Graph } from '../../graph/graph';
import { type Header, readHeader, vertexNumbered } from './header';
import { demand, type Proof, Rejection } from './rules';
import type { CertificateVerification } from './verification';

/** How every certificate begins. Its version follows. */
export const CERTIFICATE_OPENING = 'ariadne-certificate ';

const [NEWLINE, RETURN, SPACE, ZERO] = [10, 13, 32, 48];
const STEP_NAMES: Record<string, string> = {
  d: 'drop',
  r: 'replace',
  c: 'class',
  u: 'propagation',
  b: 'branch',
  p: 'part',
  e: 'end',
};

/** Whether a file that begins with these bytes means to be a certificate, of any version. */
export function isCertificate(start: Uint8Array): boolean {
  return textOf(start.subarray(0, CERTIFICATE_OPENING.length)) === CERTIFICATE_OPENING;
}

/** Throws an `InputError` if the bytes are no certificate of a known version. It stops reading at the first fault. */
export async function checkCertificate(
  graph: Graph,
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
): Promise<CertificateVerification> {
  const reader = readHeader(graph);
  reader.next();
  // No step names a vertex twice, so an endless line need not be kept.
  const longestLine = 2 ** 24 + 16 * graph.vertexCount;
  let header: Header | undefined;
  let rest: Uint8Array = new Uint8Array();
  let [line, step] = [1, 'file'];
  const isComplete = (): boolean => header !== undefined && (header.proof?.isComplete ?? true);
  const take = (bytes: Uint8Array, start: number, end: number): void => {
    demand(!isComplete(), 'something follows the end of the proof');
    if (header?.proof) {
      step = STEP_NAMES[String.fromCharCode(bytes[start])] ?? 'file';
      apply(header.proof, step, numbersOf(bytes, start + 1, end), header.vertices);
    } else if (line === 1) reader.next(String(versionIn(bytes.subarray(start, end))));
    else {
      step = 'header';
      demand(isUtf8(bytes.subarray(start, end)), 'the line is not UTF-8');
      header = reader.next(textOf(bytes.subarray(start, end))).value ?? undefined;
    }
    step = 'file';
    line++;
  };
  try {
    for await (const chunk of chunks) {
      const bytes = concatenated([rest, chunk]);
      let start = 0;
      for (let end = rest.length; end < bytes.length; end++) {
        if (bytes[end] !== NEWLINE) continue;
        take(bytes, start, bytes[end - 1] === RETURN ? end - 1 : end);
        start = end + 1;
      }
      rest = bytes.subarray(start);
      demand(rest.length <= longestLine, 'the line is too long');
    }
    demand(header !== undefined && isComplete(), 'it ends before the proof is complete');
    demand(rest.length === 0, 'something follows the end of the proof');
    return header.verification;
  } catch (error) {
    if (!(error instanceof Rejection)) throw error;
    if (line === 1) versionIn(rest);
    const description = `Invalid certificate: line ${line} (${step}): ${error.message}`;
    return { schema: 1, valid: false, description, line, step };
  }
}

function versionIn(line: Uint8Array): number {
  if (!isCertificate(line)) throw new InputError('this is not an Ariadne certificate', { line: 1 });
  const version = [1, 2, 3].find((each) => textOf(line) === CERTIFICATE_OPENING + each);
  if (version === undefined)
    throw new InputError('this release reads only certificates of versions 1 to 3', { line: 1 });
  return version;
}

function apply(proof: Proof, step: string, numbers: readonly number[], vertices: readonly number[]): void {
  const { length } = numbers;
  const vertexAt = (index: number): number => vertexNumbered(vertices, numbers[index]);
  if (step === 'end' && length === 0) proof.end();
  else if (step === 'drop' && length === 1) proof.drop(vertexAt(0));
  else if (step === 'branch' && length === 1) proof.branch(vertexAt(0));
  else if (step === 'replace' && length === 2) proof.replace(vertexAt(0), vertexAt(1));
  else {
    const lists: number[][] = [[]];
    for (let index = 1; index < length; index++) {
      if (numbers[index] === 0) lists.push([]);
      else lists[lists.length - 1].push(vertexAt(index));
    }
    const isOneList = length >= 2 && lists.length === 1;
    if (step === 'class' && isOneList) proof.colourClass(numbers[0], lists[0]);
    else if (step === 'part' && isOneList) proof.part(numbers[0], lists[0]);
    else if (step === 'propagation') proof.propagate(numbers[0], lists);
    else throw new Rejection('this is not a well-formed step');
  }
}

/** Each number has one space before it, no sign and no leading zero. */
function numbersOf(bytes: Uint8Array, start: number, end: number): number[] {
  const numbers: number[] = [];
  for (let at = start; at < end; ) {
    demand(bytes[at++] === SPACE, 'this is not a well-formed step');
    const first = at;
    let number = 0;
    while (at < end && bytes[at] >= ZERO && bytes[at] <= ZERO + 9) number = 10 * number + (bytes[at++] - ZERO);
    demand(at === first + 1 || (at > first && bytes[first] !== ZERO), 'this is not a well-formed step');
    demand(number <= Number.MAX_SAFE_INTEGER, 'a number is too large');
    numbers.push(number);
  }
  return numbers;
}

function textOf(bytes: Uint8Array): string {
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}
