// The question of a largest or heaviest clique, or independent set.
import { restrictionClause } from '../graph/required';
import { checkOptions, DEFAULT_MAX_RESULTS, DEFAULT_SEED, METHODS, type SolveOptions } from '../solve/options';
import type { Result } from '../solve/result';
import { formatAmount, knownBound, STAGE_NAMES, verdictOf } from '../solve/verdict';
import { amountOf, mergeResults } from './mergeResults';
import { type Answerable, CONTAINING, EXCLUDING, numberOption, wordsOf } from './question';

export const SOLVE: Answerable<SolveOptions, Result> = {
  options: {
    weighted: { role: 'goal', help: 'the heaviest clique, by vertex weights' },
    complement: { role: 'goal', help: 'an independent set: a clique of the complement' },
    containing: CONTAINING,
    excluding: EXCLUDING,
    atLeast: numberOption('form', 'k', 'only decide whether a clique of size (or weight) k exists'),
    all: { role: 'form', help: 'every maximum clique' },
    maxResults: numberOption('search', 'n', `with --all, list at most n (default ${DEFAULT_MAX_RESULTS})`),
    method: { role: 'search', value: { kind: 'text', name: 'name' }, help: `${METHODS.join(', ')} (default auto)` },
    literal: { role: 'search', help: "with --method paper, use the paper's own stop rule" },
    timeLimit: numberOption('search', 'seconds', 'stop solving a file after this long, and give the best so far'),
    threads: numberOption('search', 'n', 'threads for the exact search (default: every processor)'),
    seed: numberOption('search', 'n', `seed of the random choices (default ${DEFAULT_SEED})`),
  },
  check: checkOptions,
  title(options) {
    const { weighted, complement, atLeast, all } = options;
    const [set, best] = [complement ? 'independent set' : 'clique', weighted ? 'heaviest' : 'largest'];
    if (atLeast === undefined) {
      const subject = all ? `All ${best} ${set}s` : `${weighted ? 'Heaviest' : 'Largest'} ${set}`;
      return subject + restrictionClause(options);
    }
    const amount = `${weighted ? 'weight' : 'size'} ${formatAmount(atLeast)}`;
    return `${complement ? 'An' : 'A'} ${set} of ${amount} or more${restrictionClause(options)}`;
  },
  run: async (graph, options, host) => (await import('../solve/solve')).solve(graph, options, host),
  isSettled: ({ stoppedBy }) => stoppedBy === 'proof',
  describe: (result, options) => ({ ...verdictOf(result, options), reason: result.reason?.description }),
  describeProgress(result) {
    if (!result) return wordsOf('Searching');
    const bound = knownBound(result);
    return wordsOf(
      `Best so far: ${amountText(result)}${bound === undefined ? '' : `. At most ${formatAmount(bound)}`}`,
    );
  },
  describeShortfall(own, best, { weighted, atLeast }) {
    const isProved = best.status === 'optimal';
    const isAsGood = amountText(own) === amountText(best) && (own.status === 'optimal' || !isProved);
    if (isAsGood || (atLeast !== undefined && own.answer !== 'unknown')) return undefined;
    const finder = own.method === 'auto' ? 'this run' : STAGE_NAMES[own.method];
    const standard = isProved
      ? `${weighted ? 'heaviest has' : 'maximum is'} ${amountText(best)}, proved`
      : `best found ${weighted ? 'has' : 'is'} ${amountText(best)}`;
    return `${finder[0].toUpperCase()}${finder.slice(1)} found ${own.size > 0 ? amountText(own) : 'none'}; the ${standard}`;
  },
  merge: mergeResults,
  further(options, { stoppedBy }) {
    const { literal, method = 'auto', seed = DEFAULT_SEED, ...rest } = options;
    if (method === 'auto' || method === 'exact') return options;
    // A heuristic would only repeat itself from the same seed, and one that has ended has no more to give.
    return stoppedBy === 'method-ended'
      ? { ...rest, method: 'auto', seed }
      : { ...rest, method, literal, seed: seed + 1 };
  },
};

function amountText(result: Result): string {
  return `${result.weight === undefined ? '' : 'weight '}${formatAmount(amountOf(result))}`;
}

/** The same question for another method. Only the methods that prove can list every maximum clique. */
export function withMethod(options: SolveOptions, method: SolveOptions['method'], literal?: boolean): SolveOptions {
  const listing = method === 'auto' || method === 'exact' ? {} : { all: undefined, maxResults: undefined };
  return { ...options, ...listing, method, literal: method === 'paper' ? literal : undefined };
}
