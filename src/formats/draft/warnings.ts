// Collects the warnings about a file, and words those that several formats share.

import { grouped } from '../../base/grouped';
import type { Diagnostic } from '../../base/inputError';
import type { Text } from '../bytes/text';

/** A warning that may recur. `say` words it, given how often it did. */
export interface Recurring {
  readonly code: string;
  say(count: number): string;
}

type Remedies = Diagnostic['remedies'];

/**
 * A recurring warning is listed once, with its count and its first line, so that a large file cannot flood the user. A
 * message gives no advice: that is made from the remedies, once advice.ts has tried them.
 */
export class Warnings {
  private single: Diagnostic[] = [];
  private readonly recurring = new Map<Recurring, { offset?: number; count: number; isDoubt: boolean }>();

  constructor(private readonly text: Text) {}

  add(offset: number | undefined, code: string, message: string, remedies?: Remedies, isDoubt = false): void {
    this.single.push({ ...this.diagnostic(offset, code, message, isDoubt), ...(remedies?.length && { remedies }) });
  }

  /** Warns that the graph may not be the one that was meant. */
  doubt(offset: number | undefined, code: string, message: string, remedies?: Remedies): void {
    this.add(offset, code, message, remedies, true);
  }

  addPlaced(diagnostic: Diagnostic): void {
    this.single.push(diagnostic);
  }

  count(offset: number | undefined, warning: Recurring, { isDoubt = false } = {}): void {
    const seen = this.recurring.get(warning);
    if (seen) [seen.count, seen.isDoubt] = [seen.count + 1, seen.isDoubt || isDoubt];
    else this.recurring.set(warning, { offset, count: 1, isDoubt });
  }

  withdraw(code: string): void {
    this.single = this.single.filter((warning) => warning.code !== code);
  }

  has(code: string): boolean {
    return this.single.some((warning) => warning.code === code);
  }

  list(): Diagnostic[] {
    const counted = [...this.recurring].map(([{ code, say }, { offset, count, isDoubt }]) =>
      this.diagnostic(offset, code, say(count), isDoubt),
    );
    return [...this.single, ...counted].sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  }

  private diagnostic(offset: number | undefined, code: string, message: string, isDoubt: boolean): Diagnostic {
    return {
      code,
      ...(offset !== undefined && { line: this.text.lineAt(offset) }),
      message,
      ...(isDoubt && { doubt: true }),
    };
  }
}

export function plural(count: number, one: string, many = `${one}s`): string {
  return `${grouped(count)} ${count === 1 ? one : many}`;
}

export const SELF_LOOPS: Recurring = { code: 'self-loops', say: (count) => `dropped ${plural(count, 'self-loop')}` };

export function firstOfSeveral(graphs: number): string {
  return `the file holds ${grouped(graphs)} graphs; only the first is read`;
}

/** Says so if the least weight could vanish in a sum of the others, as 0.1 does beside 1e20. */
export function lostWeights(weights: Float64Array): string | undefined {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const least = weights.reduce((lightest, weight) => (weight > 0 ? Math.min(lightest, weight) : lightest), total);
  if (total + least > total || total === 0) return undefined;
  const sum = Number(total.toPrecision(3)).toExponential();
  return `the vertex weights add up to ${sum}, and sums keep only 16 digits, so weights as small as ${least} are lost in them; the best set may not be told from others that differ only by such weights`;
}
