// The question of every maximal clique, or every clique of one size. Its answer is a stream, which a `CliqueListing`
// hands out as it is read, so there is no result to keep or to merge.
import { restrictionClause } from '../graph/required';
import { checkListingOptions, type ListingOptions } from '../maximal/options';
import { COMPLEMENT, CONTAINING, EXCLUDING, numberOption, type Question } from './question';

export const LIST: Question<ListingOptions> = {
  options: {
    size: numberOption('goal', 'k', 'the number of vertices'),
    minSize: numberOption('goal', 'k', 'only cliques of k or more vertices'),
    containing: CONTAINING,
    excluding: EXCLUDING,
    complement: COMPLEMENT,
    maxResults: numberOption('search', 'n', 'stop after n cliques'),
    timeLimit: numberOption('search', 'seconds', 'stop after this long'),
  },
  check: checkListingOptions,
  title(options) {
    const sets = options.complement ? 'independent sets' : 'cliques';
    return (
      (options.size === undefined ? `Maximal ${sets}` : sets[0].toUpperCase() + sets.slice(1)) +
      restrictionClause(options)
    );
  },
};
