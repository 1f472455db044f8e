// Turns the settings into what the worker fits, and a change of model back into settings.
import type { ModelChoice } from '../../core/model/terms/model-choice';
import type { InputOf } from '../../worker/jobs';
import type { TableSource } from '../../worker/jobs/table';
import type { Inputs } from '../settings/inputs';
import type { Settings } from '../settings/setting-table';
import { drawOf } from './curve-draw';

export const sourceOf = ({ data, tableFile }: Inputs): TableSource | null =>
  data === 'own' ? tableFile : data;

export const wishesOf = (inputs: Inputs): InputOf<'fit'>['wishes'] => ({
  response: inputs.y ?? undefined,
  predictors: inputs.x ?? undefined,
  degree: inputs.degree ?? undefined,
  standardize: inputs.standardize ?? undefined,
  penalty: inputs.penalty,
  penalizeIntercept: inputs['penalize-intercept'] ?? undefined,
  auto: inputs.auto,
  as: inputs.as,
  missing: inputs.missing ?? undefined,
  pool: inputs.pool ?? undefined,
  na: inputs.na,
  omit: inputs.omit,
  loss: inputs.loss ?? undefined,
  validate: inputs.validate ?? undefined,
  additions: inputs.additions,
});

export const fitInputOf = (inputs: Inputs, source: TableSource): InputOf<'fit'> => ({
  source,
  wishes: wishesOf(inputs),
  draw: drawOf(inputs),
});

export function settingsFor(changes: Partial<ModelChoice>): Partial<Settings> {
  const { response, predictors, penalizeIntercept, ...sameNames } = changes;
  return {
    ...sameNames,
    ...(response !== undefined && { y: response }),
    ...(predictors && { x: [...predictors] }),
    ...(penalizeIntercept !== undefined && { 'penalize-intercept': penalizeIntercept }),
  };
}
