import { EXAMPLES } from '../../core/model/examples/examples';
import { METHODS } from '../../core/model/fit/penalties/methods';
import { additionName } from '../../core/model/terms/addition';
import type { RidgeStore } from '../../state/ridge';
import { countOf } from '../../ui/format';
import { phrases } from '../../ui/plot/image/settings-line';

const MOST_NAMED = 12;

/** The table and model behind a picture. `penalty` is for a view that fixes its own. */
export function describeFit({ settings, table }: RidgeStore, penalty?: 'ridge'): string[] {
  const { data, tableFile, lambda, noise, sample } = settings.getState();
  const choice = table.getState().fit?.choice;
  if (!choice) return [];
  const { response, predictors, as = [], na = [], omit = [], additions = [] } = choice;
  const columns =
    predictors.length > MOST_NAMED ? countOf(predictors.length, 'column') : predictors.join(', ');
  return phrases(
    data === 'own' ? (tableFile?.name ?? 'Your table') : EXAMPLES[data].name,
    data === 'curve' && noise !== null && `noise ${noise}`,
    data === 'curve' && sample !== null && `sample ${sample}`,
    `${response} from ${columns}`,
    ...additions.map(additionName),
    `${METHODS[penalty ?? choice.penalty].name}, λ = ${lambda}`,
    choice.loss === 'logistic' && 'logistic',
    `degree ${choice.degree}`,
    choice.standardize ? 'standardized' : 'not standardized',
    choice.penalizeIntercept ? 'intercept penalized' : 'intercept not penalized',
    ...as.map((use) => use.join(' as ')),
    choice.missing === 'fill' && 'gaps filled',
    choice.pool && 'rare values pooled',
    na.length > 0 && `read as missing: ${na.join(', ')}`,
    omit.length > 0 && `${countOf(omit.length, 'row')} left out`,
  );
}
