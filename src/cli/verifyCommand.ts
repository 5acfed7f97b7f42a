// `ariadne verify`: checks a solution file against its graph.
import type { ReadOptions } from '../formats/names';
import { parseSolution } from '../formats/solutionReader';
import { spellLabel } from '../formats/text';
import type { Graph } from '../graph/graph';
import { labelOf, nameFinder } from '../graph/labels';
import { inputName, readInput } from '../runtime/inputFile';
import type { Verification, VerifyOptions } from '../verify/set';
import { describeVerification, verify } from '../verify/set';
import { checkSolution, withWholeLines } from '../verify/solution';
import { stdout } from './channel';
import { jsonLine } from './escape';
import { checkInputs, loadGraph } from './input';
import { layOut } from './layout';
import { EXIT, warn } from './messages';

export interface VerifyFlags extends VerifyOptions, ReadOptions {
  readonly json?: boolean;
}

export async function verifyCommand(graphPath: string, solutionPath: string, flags: VerifyFlags): Promise<number> {
  checkInputs([graphPath, solutionPath], flags);
  // The solution is the smaller file, so its faults are found first.
  const solution = parseSolution(await readInput(solutionPath), inputName(solutionPath));
  const { graph, reading, warnings } = await loadGraph(graphPath, flags);
  const complement = flags.complement ?? solution.complement ?? false;
  const checked = checkSolution(graph, solution, complement);
  warn(solution.name, checked.warnings);
  const labels = checked.fault
    ? withWholeLines(graph, solution).labels
    : checked.members.map((vertex) => labelOf(graph, vertex));
  const verification = verify(graph, labels, { complement });
  if (flags.json) {
    stdout.write(jsonLine({ ...verification, complement, reading, warnings: [...warnings, ...checked.warnings] }));
  } else {
    const place = checked.fault ? ` (${solution.name}:${checked.fault.line})` : '';
    const sentence = describeVerification(withSpelledLabels(verification, graph), { complement });
    stdout.write(layOut(sentence + place, verification.valid ? 'green' : 'red'));
  }
  return verification.valid ? EXIT.ok : EXIT.notAClique;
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
