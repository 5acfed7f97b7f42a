// Estimates how much work a search has left (Knuth, 1975). Progress, planning and the cluster's split all rest on it.
import { type Random, seededRandom } from '../../graph/random';
import type { Frame, Kernel } from './kernel';
import { isTooSparse, SparseBranches } from './sparseBranches';
import type { Subproblem } from './subproblem';

const LEAST_SAMPLES = 4;
const PEEK_WORK = 5000;
const SAMPLES_PER_NEIGHBOURHOOD = 2;
/**
 * An estimate cannot be interrupted, and one path from each frame of a deep stack could take minutes. So it gives up
 * once it is this far over its budget.
 */
export const MOST_OVERRUN = 50_000_000;
/** Deep trees overflow a float, and sums of estimates must stay finite to be compared and saved. */
const LARGEST_ESTIMATE = 1e200;

/** Estimates work by following random paths down the search tree. It leaves the kernel's stack as it was. */
export class Estimator {
  /** The kernel's work that went into estimates and not into searching. */
  spent = 0;
  private readonly random: Random = seededRandom(1);

  constructor(private readonly kernel: Kernel) {}

  ofSubproblem(subproblem: Subproblem, budget: number): number {
    const { kernel } = this;
    if (isTooSparse(kernel, subproblem.candidates)) {
      return this.ofSparse(new SparseBranches(kernel.graph, subproblem), budget);
    }
    return this.ofDense(subproblem, budget, LEAST_SAMPLES);
  }

  ofFrames(frames: readonly Frame[], budget: number, leastSamples = LEAST_SAMPLES): number {
    const { kernel } = this;
    const start = kernel.work;
    const mayGoOn = (): boolean => kernel.work - start < budget + MOST_OVERRUN;
    let total = 0;
    let samples = 0;
    for (; mayGoOn() && (samples < leastSamples || kernel.work - start + 100 * samples < budget); samples++) {
      // The shallowest frames come first, and hold nearly all of the work.
      for (const frame of frames) if (mayGoOn()) total += kernel.sampleWork(frame);
      if (total === 0 && samples >= leastSamples) break;
    }
    this.spent += kernel.work - start;
    return Math.min(LARGEST_ESTIMATE, total / samples);
  }

  ofSparse(sparse: SparseBranches, budget: number): number {
    if (sparse.left === 0) return 0;
    const start = this.spent;
    let total = 0;
    let samples = 0;
    for (; samples < LEAST_SAMPLES || this.spent - start + PEEK_WORK * samples < budget; samples++) {
      total += this.ofDense(sparse.peek(this.random()), 0, SAMPLES_PER_NEIGHBOURHOOD);
    }
    return (sparse.left * total) / samples;
  }

  private ofDense(subproblem: Subproblem, budget: number, leastSamples: number): number {
    const { kernel } = this;
    const start = kernel.work;
    const frame = kernel.push(subproblem);
    const rootWork = kernel.work - start;
    this.spent += rootWork;
    if (frame === undefined) return rootWork;
    const below = this.ofFrames([frame], budget, leastSamples);
    kernel.pop();
    return rootWork + below;
  }
}
