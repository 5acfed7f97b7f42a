// `ariadne verify`: checks a solution, a partition or a certificate against its graph.

import { type Diagnostic, InputError } from '../base/inputError';
import { spellLabel } from '../formats/bytes/text';
import type { ReadOptions } from '../formats/names';
import { isPartitionTable, parsePartition } from '../formats/solutions/partitionTable';
import { parseSolution } from '../formats/solutions/solutionReader';
import type { Graph } from '../graph/graph';
import { labelOf, nameFinder } from '../graph/labels';
import { openInput, readRest } from '../platform/node/inputFile';
import type { InputStream } from '../platform/platform';
import { isCertificate } from '../verify/certificate/check';
import { verifyPartition } from '../verify/partition';
import type { Verification, VerifyOptions } from '../verify/set';
import { describeVerification, verify } from '../verify/set';
import { checkSolution, withWholeLines } from '../verify/solution';
import { checkWithProgress } from './certificates';
import { stdout } from './channel';
import { jsonLine } from './escape';
import { checkInputs, loadGraph } from './input';
import { doubtRows, layOut } from './layout';
import { EXIT, warn } from './messages';
import { readingHint } from './readingHint';

export interface VerifyFlags extends VerifyOptions, ReadOptions {
  readonly json?: boolean;
}

export async function verifyCommand(graphPath: string, solutionPath: string, flags: VerifyFlags): Promise<number> {
  checkInputs([graphPath, solutionPath], flags);
  const input = await openInput(solutionPath);
  if (isCertificate(input.start)) return verifyCertificate(graphPath, solutionPath, input, flags);
  if (isPartitionTable(input.start)) return verifyTable(graphPath, input, flags);
  // The solution is the smaller file, so its faults are found first.
  const solution = parseSolution(await readRest(input), input.name);
  const { graph, reading, warnings } = await loadGraph(graphPath, flags);
  const complement = flags.complement ?? solution.complement ?? false;
  const checked = checkSolution(graph, solution, complement);
  const labels = checked.fault
    ? withWholeLines(graph, solution).labels
    : checked.members.map((vertex) => labelOf(graph, vertex));
  const verification = verify(graph, labels, { complement });
  const remarks = [...checked.warnings, ...weightMismatch(solution.weight, verification)];
  warn(solution.name, remarks);
  if (flags.json) {
    stdout.write(jsonLine({ ...verification, complement, reading, warnings: [...warnings, ...remarks] }));
  } else {
    const place = checked.fault ? ` (${solution.name}:${checked.fault.line})` : '';
    const sentence = describeVerification(withSpelledLabels(verification, graph), { complement });
    stdout.write(layOut(sentence + place, verification.valid ? 'green' : 'red', doubtRows([...warnings, ...remarks])));
  }
  return verification.valid ? EXIT.ok : EXIT.notAClique;
}

async function verifyTable(graphPath: string, input: InputStream, flags: VerifyFlags): Promise<number> {
  const table = parsePartition(await readRest(input), input.name);
  const { graph, reading, warnings } = await loadGraph(graphPath, flags);
  const verification = verifyPartition(graph, table, flags.complement ?? table.complement ?? false);
  const { valid, description, line } = verification;
  const place = line === undefined ? '' : ` (${input.name}:${line})`;
  stdout.write(
    flags.json
      ? jsonLine({ ...verification, reading, warnings })
      : layOut(description + place, valid ? 'green' : 'red', doubtRows(warnings)),
  );
  return valid ? EXIT.ok : EXIT.notAClique;
}

async function verifyCertificate(
  graphPath: string,
  certificatePath: string,
  input: InputStream,
  flags: VerifyFlags,
): Promise<number> {
  const { graph, reading, warnings } = await loadGraph(graphPath, flags);
  const verification = await checkWithProgress(graph, input);
  if (verification.valid && flags.complement && !verification.complement) {
    throw new InputError('this certificate is about cliques, so it does not go with --complement', {
      file: input.name,
    });
  }
  const { valid, description } = verification;
  const hint = valid ? undefined : await readingHint({ graphPath, flags, reading }, certificatePath, verification);
  stdout.write(
    flags.json
      ? jsonLine({ ...verification, hint, reading, warnings })
      : layOut(description, valid ? 'green' : 'red', doubtRows(warnings), hint),
  );
  return valid ? EXIT.ok : EXIT.notAClique;
}

/** Sums of decimals may differ in their last digits. */
function weightMismatch(claimed: number | undefined, { valid, weight }: Verification): Diagnostic[] {
  if (claimed === undefined || !valid || Math.abs(claimed - (weight ?? Infinity)) <= 1e-12 * claimed) return [];
  const found =
    weight === undefined
      ? 'the graph has no weights; if they are in a table, set --weights'
      : `the vertices weigh ${weight}`;
  return [{ message: `the solution says that its weight is ${claimed}, but ${found}`, doubt: true }];
}

function withSpelledLabels({ conflict, extendedBy, unknownVertex, ...rest }: Verification, graph: Graph): Verification {
  const nameOf = nameFinder(graph);
  const spell = (label: string): string =>
    nameOf(label) === label ? spellLabel(label) : `${spellLabel(label)} (${spellLabel(nameOf(label))})`;
  return {
    ...rest,
    conflict: conflict && [spell(conflict[0]), spell(conflict[1])],
    extendedBy: extendedBy && spell(extendedBy),
    unknownVertex: unknownVertex && spellLabel(unknownVertex),
  };
}
