// The questions that `bench:work` asks. Each belongs to a family, and a family's figure is what must not get worse.
import { basename, join } from 'node:path';
import type { Graph } from '../../../src/graph/graph';
import { readGraphFile } from '../../../src/runtime/readGraph';
import type { SolveOptions } from '../../../src/solve/options';
import * as made from '../../graphs/families';
import { partite, plantedGraph, randomGraph, rotational, sparseGraph, withWeights } from '../../graphs/generators';
import { entriesOf } from '../../manifest';

const QUESTIONS = {
  plain: {},
  weighted: { weighted: true },
  independent: { complement: true },
  'weighted independent': { complement: true, weighted: true },
  all: { all: true },
  'all independent': { all: true, complement: true },
  watched: {},
  colours: {},
} satisfies Record<string, SolveOptions>;
type Question = keyof typeof QUESTIONS;

export interface Case {
  readonly family: string;
  readonly name: string;
  readonly options: SolveOptions;
  readonly isWatched: boolean;
  /** The chromatic number is sought, and not a clique. */
  readonly isColouring: boolean;
  readonly optimum?: number;
  load(): Graph | Promise<Graph>;
}

const pentagon = made.cycle(5);
const groetzsch = made.mycielskian(pentagon);
const many = (count: number, make: (index: number) => Graph): Graph =>
  made.sideBySide(Array.from({ length: count }, (_, index) => make(index)));

/** Each family has a few sizes. The quick part takes only the first. */
const GENERATED: [Question, family: string, sizes: number[], make: (size: number) => Graph][] = [
  ['plain', 'tiny', [40, 20, 60], (n) => randomGraph(n, 0.5, n)],
  ['plain', 'random 0.5', [200, 300, 400], (n) => randomGraph(n, 0.5, n)],
  ['plain', 'random 0.9', [110, 130, 150], (n) => randomGraph(n, 0.9, n)],
  ['plain', 'planted', [200, 260], (n) => plantedGraph(n, 0.65, n / 10, n, 0.6)],
  ['plain', 'uneven', [200, 300, 400], (n) => made.unevenGraph(n, 0.3, 1, n)],
  ['plain', 'hidden transversal', [44, 55, 65, 75], (k) => made.hiddenTransversal(k < 50 ? 200 : 400, k, 0.9, k)],
  [
    'plain',
    'joined products',
    [5, 6, 8],
    (k) => made.joinedCopies(made.substituted(pentagon, pentagon), [0, 1, 5, 6], k, 0.98, k),
  ],
  ['plain', 'joined Mycielskians', [10, 14, 20], (k) => made.joinedCopies(groetzsch, [0, 1], k, 0.98, k)],
  ['plain', 'triple cover', [30, 36, 42], (n) => made.tripleCover(n, (n * n) / 9, n)],
  ['plain', 'codes', [8, 9, 10], (n) => made.codeGraph(n, 4, n === 8 ? undefined : n - 6)],
  ['plain', 'rotational', [6, 8], (k) => rotational(k, 31, 0.8, k)],
  ['plain', 'far points', [200, 300], (n) => made.geometricGraph(n, 0.15, n, true)],
  ['plain', 'near points', [500, 1000], (n) => made.geometricGraph(n, 0.4, n)],
  ['plain', 'network', [10_000, 160_000], (n) => made.skewedGraph(n, 7 * n, n)],
  ['weighted', 'random 0.5', [200, 350], (n) => withWeights(randomGraph(n, 0.5, n), n, 200)],
  ['weighted', 'random 0.9', [100, 130], (n) => withWeights(randomGraph(n, 0.9, n), n, 200)],
  ['weighted', 'packing', [150, 250], (n) => made.rankedPacking(n, n / 8, n)],
  ['weighted', 'network', [10_000], (n) => withWeights(made.skewedGraph(n, 7 * n, n), n, 200)],
  ['independent', 'constraints', [20, 25, 30], (n) => made.hiddenAssignment(n, n)],
  ['independent', 'formula', [50, 150, 600], (n) => made.satisfiableFormula(n, 4 * n, n)],
  ['independent', 'sparse', [120, 160], (n) => sparseGraph(n, 3 * n, n)],
  ['independent', 'reducible', [5000, 50_000], (n) => sparseGraph(n, 1.3 * n, n)],
  ['independent', 'disks', [400, 800], (n) => made.geometricGraph(n, Math.sqrt(3.5 / n), n)],
  ['independent', 'components', [3, 30], (k) => many(k, (i) => randomGraph(90, 0.15, i))],
  ['independent', 'small components', [100], (k) => many(k, (i) => randomGraph(40, 0.3, i))],
  ['independent', 'bridged', [110, 140], (n) => made.bridged(many(2, (i) => randomGraph(n, 0.12, i)))],
  ['weighted independent', 'sparse', [120, 180], (n) => withWeights(sparseGraph(n, 3 * n, n), n, 200)],
  [
    'weighted independent',
    'disks',
    [200, 400],
    (n) => withWeights(made.geometricGraph(n, Math.sqrt(3 / n), n), n, 200),
  ],
  ['weighted independent', 'bookings', [1000, 5000], (n) => withWeights(made.intervalGraph(n, 30, n), n, 200)],
  ['weighted independent', 'grids', [20, 50], (n) => withWeights(made.lattice(n, false), n, 200)],
  ['weighted independent', 'spin glasses', [14, 17], (n) => made.spinGlass(n, n)],
  ['weighted independent', 'kings', [14, 22], (n) => withWeights(made.lattice(n, true), n, 200)],
  ['weighted independent', 'meshes', [40, 150], (n) => withWeights(made.planarMap(n, 0.7, 0.9, n), n, 200)],
  ['independent', 'roads', [100, 300], (n) => made.planarMap(n, 0.15, 0.72, n)],
  ['all', 'random 0.7', [120, 170], (n) => randomGraph(n, 0.7, n)],
  ['all independent', 'sparse', [100, 400], (n) => sparseGraph(n, 1.2 * n, n)],
  ['watched', 'random 0.5', [100, 250], (n) => randomGraph(n, 0.5, n)],
  ['watched', 'network', [2000, 10_000], (n) => made.skewedGraph(n, 5 * n, n)],
  ['colours', 'random 0.1', [100, 130], (n) => randomGraph(n, 0.1, n)],
  ['colours', 'random 0.5', [50, 60], (n) => randomGraph(n, 0.5, n)],
  ['colours', 'random 0.9', [70, 90], (n) => randomGraph(n, 0.9, n)],
  ['colours', 'hidden', [6, 8], (k) => partite(k, 30, 0.3, k)],
  ['colours', 'near points', [150, 200], (n) => made.geometricGraph(n, 0.4, n)],
  ['colours', 'queens', [7, 8], made.queens],
  ['colours', 'Mycielskians', [3, 5], (k) => Array.from({ length: k }).reduce<Graph>(made.mycielskian, pentagon)],
  ['colours', 'network', [1000, 3000], (n) => made.skewedGraph(n, 4 * n, n)],
];

/** No proof is in reach on these, so the question is how soon a good independent set is found. */
const HOPELESS: [family: string, atLeast: number, make: () => Graph][] = [
  ['random', 330, () => sparseGraph(3000, 75_000, 1)],
  ['codes', 196, () => made.zChannel(11)],
];

export function generatedCases(isQuick: boolean): Case[] {
  const reaching = HOPELESS.map(([family, atLeast, load]) => ({
    ...asking('independent', `generated large ${family}`),
    options: { complement: true, atLeast },
    name: String(atLeast),
    load,
  }));
  const proving = GENERATED.flatMap(([question, family, sizes, make]) =>
    sizes.slice(0, isQuick ? 1 : undefined).map((size) => ({
      ...asking(question, `generated ${family}`),
      name: String(size),
      load: () => make(size),
    })),
  );
  return isQuick ? proving : [...proving, ...reaching];
}

/** The graphs of a folder whose optimum is proved. A few families are also listed in full, or watched. */
export function publicCases(folder: string): Case[] {
  return entriesOf(folder).flatMap(({ file, complement, weighted, known }) => {
    if (!known?.isProved) return [];
    const family = familyOf(file);
    const first = weighted ? 'weighted' : complement ? 'independent' : 'plain';
    const questions: Question[] =
      first === 'plain' && ['color', 'protein'].includes(family) ? [first, 'all', 'watched'] : [first];
    const load = async (): Promise<Graph> => (await readGraphFile(join(folder, file), { weighted })).graph;
    return questions.map((question) => ({ ...asking(question, family), name: file, optimum: known.value, load }));
  });
}

function asking(question: Question, family: string): Pick<Case, 'family' | 'options' | 'isWatched' | 'isColouring'> {
  return {
    family: `${question}: ${family}`,
    options: QUESTIONS[question],
    isWatched: question === 'watched',
    isColouring: question === 'colours',
  };
}

/** The folder's name, except that DIMACS has many families, which are named by their first letters. */
function familyOf(file: string): string {
  const [folder] = file.split('/');
  return folder.startsWith('dimacs')
    ? (/^[a-z_-]*[a-z]/i.exec(basename(file))?.[0].replace('MANN_a', 'MANN') ?? folder)
    : folder;
}
