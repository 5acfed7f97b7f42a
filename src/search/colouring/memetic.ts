// A memetic search for a colouring, after HEAD (Moalic and Gondran, 2018). Two colourings, which may have faults, are
// crossed both ways round, and tabu search improves each child. They soon grow alike, so every few generations one of
// them gives way to the best colouring of the cycle before last.
//
// HEAD is told the number of colours. Here it falls with each success, and the parents are kept, less their smallest class.
import type { Adjacency } from '../../graph/graph';
import type { Random } from '../../graph/random';
import type { Steps } from '../../graph/steps';
import { type Candidate, TabuSearch } from './tabu';

const GENERATIONS_PER_CYCLE = 10;
/** Short tabu searches converge sooner, and long ones further. So they grow each time that the parents have become one. */
const STEPS = { firstPerVertex: 4, growth: 2 };
const ALIKE = 0.99;

export class MemeticSearch {
  private parents: Uint32Array[] = [];
  private stepsPerVertex = STEPS.firstPerVertex;

  constructor(private readonly random: Random) {}

  /** Goes on until it has a colouring from 1 to `count`. `start` is one with more. A graph may only grow from call to call. */
  *colour(graph: Adjacency, count: number, start: Uint32Array): Steps<Uint32Array> {
    const { random } = this;
    if (this.parents[0]?.length !== graph.vertexCount) this.parents = [];
    const tabu = new TabuSearch(graph, count, random);
    const blank = new Uint32Array(graph.vertexCount);
    const shuffled = (): Uint32Array => blank.map(() => 1 + count * random());
    try {
      let starts = [start, this.parents[0] ?? shuffled()].map((colours) => cross(colours, colours, count, random));
      for (;;) {
        let [elite, formerElite]: (Candidate | undefined)[] = [];
        for (let generation = 1; ; generation++) {
          const children: Candidate[] = [];
          for (const colours of starts) {
            const child = yield* tabu.improve(colours, { steps: this.stepsPerVertex * graph.vertexCount });
            if (child.faults === 0) {
              this.parents = children.length > 0 ? [children[0].colours] : this.parents.slice(1);
              return child.colours;
            }
            children.push(child);
            if (!elite || child.faults < elite.faults) elite = child;
          }
          this.parents = children.map(({ colours }) => colours);
          if (generation % GENERATIONS_PER_CYCLE === 0) {
            this.parents[0] = formerElite?.colours ?? shuffled();
            [formerElite, elite] = [elite, undefined];
          }
          const [first, second] = this.parents;
          yield 200 * graph.vertexCount + 8 * count ** 2;
          if (likeness(first, second, count) >= ALIKE) break;
          starts = [cross(first, second, count, random), cross(second, first, count, random)];
        }
        this.stepsPerVertex *= STEPS.growth;
        starts = [shuffled(), shuffled()];
      }
    } finally {
      tabu.close();
    }
  }
}

function classesOf(colours: Uint32Array): number[][] {
  const classes = Array.from({ length: 1 + colours.reduce((a, b) => Math.max(a, b), 0) }, (): number[] => []);
  for (let v = 0; v < colours.length; v++) classes[colours[v]].push(v);
  return classes;
}

/**
 * The greedy partition crossover (Galinier and Hao, 1999). The parents take turns to pass on their largest class of
 * vertices that have no colour yet. Those that are left over get 0.
 */
function cross(first: Uint32Array, second: Uint32Array, count: number, random: Random): Uint32Array {
  const parents = [first, second].map((colours) => {
    const classes = classesOf(colours);
    return { colours, classes, sizes: Int32Array.from(classes, ({ length }) => length) };
  });
  const child = new Uint32Array(first.length);
  for (let colour = 1; colour <= count; colour++) {
    const { classes, sizes } = parents[(colour - 1) % 2];
    let largest = 1 + Math.floor(random() * (sizes.length - 1));
    for (let step = 1, from = largest; step < sizes.length; step++) {
      const other = 1 + ((from + step) % (sizes.length - 1));
      if (sizes[other] > sizes[largest]) largest = other;
    }
    for (const v of classes[largest]) {
      if (child[v] !== 0) continue;
      child[v] = colour;
      for (const parent of parents) parent.sizes[parent.colours[v]]--;
    }
  }
  return child;
}

/** The share of the vertices that lie in the greater part of their class in `first`, as `second` divides it. */
function likeness(first: Uint32Array, second: Uint32Array, count: number): number {
  const shared = new Uint32Array(count + 1);
  let total = 0;
  for (const members of classesOf(first)) {
    total += members.reduce((most, v) => Math.max(most, ++shared[second[v]]), 0);
    for (const v of members) shared[second[v]] = 0;
  }
  return total / first.length;
}
