import { quote } from '../input-error';

const MOST_NAMED = 3;

export function dependenceNote(terms: string[], dependentTerms: number[]): string | undefined {
  if (dependentTerms.length === 0) return undefined;
  const names = dependentTerms.slice(0, MOST_NAMED).map((term) => quote(terms[term - 1]));
  const more =
    dependentTerms.length > MOST_NAMED ? ` and ${dependentTerms.length - MOST_NAMED} more` : '';
  const verb = dependentTerms.length === 1 ? 'is constant or follows' : 'are constant or follow';
  return `The table is rank-deficient: ${names.join(', ')}${more} ${verb} from other terms, so λ = 0 gives the minimum-norm answer of many that fit equally well.`;
}
