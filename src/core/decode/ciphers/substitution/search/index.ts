import type { Language } from '../../../language/language';
import type { Candidate, KeySearch } from '../../key-search';
import { keysLikeBest, simpleKeys } from './named-keys';
import type { SubstitutionProblem } from './search';
import { searchUnspaced } from './unspaced';
import { searchWords } from './words';

const SEARCHES = { words: searchWords, none: searchUnspaced };
/** The placements of a clue share twice the work of one search, as each is an easier puzzle. */
const CLUE_WORK = 2;

export function startSearch(
  problem: SubstitutionProblem,
  language: Language,
  seeds: Candidate[],
): KeySearch {
  const { ciphertext, spacing, starts } = problem;
  const { list, run } = SEARCHES[spacing](language, problem);
  for (const named of simpleKeys(language, problem)) list.addNamed(named);
  for (const seed of seeds) list.add(seed.key);
  let keywordSoughtFor: Candidate | undefined;
  return {
    get best(): Candidate | undefined {
      return list.best;
    },
    ranked: () => list.ranked(),
    *run(depth): Generator<void, void, void> {
      if (ciphertext.keyed === 'never') return;
      for (const start of starts) yield* run(start, depth, Math.min(1, CLUE_WORK / starts.length));
    },
    findKeyword(): void {
      if (list.best === keywordSoughtFor) return;
      keywordSoughtFor = list.best;
      const { keys, lacksWord } = keysLikeBest(language, problem, list);
      this.lacksKeyword = lacksWord;
      for (const named of keys) list.addNamed(named);
    },
  };
}
