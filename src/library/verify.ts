// The library's `verify`, which checks its arguments and leaves the verification to src/verify.
import type { Verification, VerifyOptions } from '../verify/set';
import { verify as verifyLabels } from '../verify/set';
import { checkIterable, checkOptionNames, toLabel } from './arguments';
import { contentsOf, type Graph, type Label } from './graph';

/** Says whether `vertices` are a clique and whether it is maximal, and if not, why not. */
export function verify(graph: Graph, vertices: Iterable<Label>, options: VerifyOptions = {}): Verification {
  checkOptionNames(options, { complement: 'true or false' });
  checkIterable(vertices, 'the vertices');
  const labels = Array.from(vertices, (label) => toLabel(label, 'a vertex'));
  return verifyLabels(contentsOf(graph).graph, labels, options);
}
