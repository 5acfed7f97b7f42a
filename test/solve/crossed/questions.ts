// Draws a small graph and a question on it, and answers that by plain searches which share nothing with the solver.
import * as made from '../../../scripts/graphs/families';
import {
  assorted,
  graphWhere,
  partite,
  randomGraph,
  rotational,
  shuffled,
  sparseGraph,
} from '../../../scripts/graphs/generators';
import { type Adjacency, type Graph, hasEdge } from '../../../src/graph/graph';
import type { SolveOptions } from '../../../src/solve/options';
import { optimumByPlainSearch, tiesByPlainSearch } from '../../support/reference';
import { Dice } from './dice';

/** A question with its true answer. Weights are whole numbers of units here, so that the answer is exact. */
export interface Asked {
  readonly graph: Graph;
  readonly options: SolveOptions;
  /** Each vertex's weight in units, or nothing if each is worth one. */
  readonly units?: Float64Array;
  readonly unitsPerOne: number;
  readonly optimum: number;
  /** With `all`: how many sets tie, counted up to one more than `maxResults`. */
  readonly ties?: number;
}

export const opposite = (graph: Adjacency): Graph => graphWhere(graph.vertexCount, (u, v) => !hasEdge(graph, u, v));
const complete = (size: number): Graph => graphWhere(size, () => true);
const hard = (dice: Dice, least: number, most: number): Graph => {
  const size = dice.between(least, most);
  return sparseGraph(size, dice.between(2 * size, 5 * size), dice.seed());
};

/** The conflicts of dense cores. Each kind has a technique whose bound on it is tight. */
const CORES: readonly ((dice: Dice) => Graph)[] = [
  (dice) => sparseGraph(64, dice.between(200, 400), dice.seed()),
  (dice) => sparseGraph(64, dice.between(200, 400), dice.seed()),
  (dice) => sparseGraph(50, dice.between(100, 200), dice.seed()),
  (dice) => made.hiddenAssignment(dice.between(8, 10), dice.seed()),
  (dice) => opposite(made.joinedCopies(made.mycielskian(made.cycle(5)), [0, 1], 5, 0.99, dice.seed())),
  (dice) => made.sideBySide([randomGraph(27, 0.35, dice.seed()), randomGraph(27, 0.35, dice.seed())]),
];

/** A dense core that pruning keeps, and beside it a larger clique that pruning drops once still more is asked for. */
function outsideCore(dice: Dice): Graph {
  const core = opposite(dice.oneOf(CORES)(dice));
  return made.sideBySide([core, complete(optimumByPlainSearch(core) + dice.between(1, 2))]);
}

/** Each is a graph of conflicts. It is asked about as it is, or as its complement. */
const FAMILIES: readonly ((dice: Dice) => Graph)[] = [
  (dice) => randomGraph(dice.between(0, 14), dice.random(), dice.seed()),
  (dice) => opposite(assorted(dice.seed())),
  (dice) => hard(dice, 20, 60),
  (dice) => hard(dice, 45, 64),
  (dice) => sparseGraph(50, dice.between(40, 90), dice.seed()),
  (dice) => randomGraph(dice.between(50, 90), 0.3 + 0.65 * dice.random(), dice.seed()),
  (dice) => made.geometricGraph(dice.between(30, 60), 0.25, dice.seed()),
  (dice) => made.intervalGraph(dice.between(20, 50), 8, dice.seed()),
  (dice) => made.hiddenAssignment(dice.between(6, 10), dice.seed()),
  (dice) => made.satisfiableFormula(5, 12, dice.seed()),
  (dice) => opposite(rotational(dice.between(2, 5), 11, 0.75, dice.seed())),
  (dice) => opposite(made.joinedCopies(made.mycielskian(made.cycle(5)), [0, 1], 4, 0.98, dice.seed())),
  (dice) => made.sideBySide(Array.from({ length: dice.between(2, 3) }, () => randomGraph(18, 0.35, dice.seed()))),
  (dice) => made.bridged(made.sideBySide([randomGraph(27, 0.35, dice.seed()), randomGraph(27, 0.35, dice.seed())])),
  (dice) => made.sideBySide([randomGraph(dice.between(15, 30), 0.3, dice.seed()), complete(dice.between(2, 20))]),
  (dice) => opposite(made.sideBySide([partite(3, 8, 0.8, dice.seed()), complete(4), sparseGraph(60, 70, dice.seed())])),
  (dice) => made.sideBySide([made.hiddenAssignment(9, dice.seed()), made.hiddenAssignment(5, dice.seed())]),
  (dice) => opposite(outsideCore(dice)),
];

/** None; small ones, with ties and zeros; tenths, whose sums are rounded; and ones past 2^32. */
const WEIGHTINGS: readonly ({ least: number; most: number; unitsPerOne: number } | undefined)[] = [
  undefined,
  undefined,
  undefined,
  undefined,
  { least: 0, most: 3, unitsPerOne: 1 },
  { least: 0, most: 1, unitsPerOne: 1 },
  { least: 1, most: 100, unitsPerOne: 1 },
  { least: 1, most: 9, unitsPerOne: 10 },
  { least: 2 ** 33, most: 2 ** 33 + 9, unitsPerOne: 1 },
];

export function drawQuestion(dice: Dice): Asked {
  const family = dice.oneOf(FAMILIES)(dice);
  const seed = dice.seed();
  const conflicts = shuffled(family, seed);
  const { vertexCount } = conflicts;
  const weighting = vertexCount > 0 ? dice.oneOf(WEIGHTINGS) : undefined;
  const units =
    weighting && Float64Array.from({ length: vertexCount }, () => dice.between(weighting.least, weighting.most));
  const unitsPerOne = weighting?.unitsPerOne ?? 1;
  const complement = dice.chance(0.45);
  const weights = units?.map((each) => each / unitsPerOne);
  const graph = { ...(complement ? conflicts : opposite(conflicts)), weights };
  const required: number[] = [];
  for (let tries = vertexCount > 0 && dice.chance(0.25) ? dice.between(1, 2) : 0; tries > 0; tries--) {
    const vertex = dice.between(0, vertexCount - 1);
    if (required.every((other) => other !== vertex && !hasEdge(conflicts, other, vertex))) required.push(vertex);
  }
  const containing = required.length > 0 ? required.map(String) : undefined;
  // These have dice of their own, so that the seeds of cases that once failed keep their meaning.
  const own = new Dice(seed + 1);
  const unwanted = Array.from({ length: vertexCount > 0 && own.chance(0.25) ? own.between(1, 6) : 0 }, () =>
    own.between(0, vertexCount - 1),
  );
  const excluded = unwanted.filter((vertex) => !required.includes(vertex));
  const excluding = excluded.length > 0 ? excluded.map(String) : undefined;
  const asked = answered({
    graph,
    units,
    unitsPerOne,
    options: { complement, weighted: units !== undefined, containing, excluding },
  });
  if (dice.chance(0.2))
    return answered({ ...asked, options: { ...asked.options, all: true, maxResults: dice.oneOf([1, 3, 200]) } });
  if (dice.chance(0.45)) return asked;
  const atLeast = Math.max(0, asked.optimum + dice.oneOf([-3, 0, 0, 1, 1, 1, 2])) / unitsPerOne;
  return { ...asked, options: { ...asked.options, atLeast } };
}

/** Asks for one more than the best clique, which pruning then leaves out. */
export function drawPrunedQuestion(dice: Dice): Asked {
  const asked = answered({
    graph: shuffled(outsideCore(dice), dice.seed()),
    unitsPerOne: 1,
    options: { complement: false },
  });
  return { ...asked, options: { ...asked.options, atLeast: asked.optimum + 1 } };
}

/** Adds the true answer. The labels must be the vertices' numbers, in any order. */
export function answered(asked: Omit<Asked, 'optimum' | 'ties'>): Asked {
  const { graph, units, options } = asked;
  const required = [options.containing ?? []].flat().map((label) => vertexOf(graph, label));
  const excluded = [options.excluding ?? []].flat().map((label) => vertexOf(graph, label));
  const fits = (u: number, v: number): boolean => u !== v && hasEdge(graph, u, v) !== options.complement;
  const rest = [...Array(graph.vertexCount).keys()].filter(
    (v) => !excluded.includes(v) && required.every((u) => fits(u, v)),
  );
  const weights = units && Float64Array.from(rest, (v) => units[v]);
  const among = { ...graphWhere(rest.length, (i, j) => fits(rest[i], rest[j])), weights };
  const best = optimumByPlainSearch(among);
  const optimum = required.reduce((sum, v) => sum + (units?.[v] ?? 1), best);
  return {
    ...asked,
    optimum,
    ties: options.all ? tiesByPlainSearch(among, best, (options.maxResults ?? 1000) + 1) : undefined,
  };
}

export function vertexOf({ labels }: Graph, label: string): number {
  return labels.kind === 'strings' ? labels.values.indexOf(label) : Number(label);
}
