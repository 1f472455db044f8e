import type { ModelChoice } from '../../../core/model/terms/model-choice';
import { useSettings } from '../../../figures/shared/settings-context';

/** The settings answer a click at once, while the table's own choice waits for the worker. */
export function useChoice(choice: ModelChoice): ModelChoice {
  return {
    ...choice,
    response: useSettings(({ y }) => y) ?? choice.response,
    predictors: useSettings(({ x }) => x) ?? choice.predictors,
    degree: useSettings(({ degree }) => degree) ?? choice.degree,
    standardize: useSettings(({ standardize }) => standardize) ?? choice.standardize,
    penalizeIntercept:
      useSettings((settings) => settings['penalize-intercept']) ?? choice.penalizeIntercept,
    missing: useSettings(({ missing }) => missing) ?? choice.missing,
    pool: useSettings(({ pool }) => pool) ?? choice.pool,
    as: useSettings(({ as }) => as),
    na: useSettings(({ na }) => na),
    omit: useSettings(({ omit }) => omit),
  };
}
