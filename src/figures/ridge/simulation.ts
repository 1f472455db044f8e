import { useShallow } from 'zustand/react/shallow';
import type { CurveDraw } from '../../core/model/examples/noisy-curve';
import type { Fit } from '../../core/model/validation/fit';
import { drawOf } from '../../state/ridge/curve-draw';
import { useSettings } from '../shared/settings-context';

export const useDraw = (): CurveDraw | undefined => useSettings(useShallow(drawOf));

/** Whether this is the simulated y against x itself, for which the true curve is known. */
export function useKnowsTruth({ choice, outcome, sample: { predictors } }: Fit): boolean {
  const isCurve = useSettings(({ data }) => data === 'curve');
  return (
    isCurve &&
    choice.response === 'y' &&
    outcome.label === 'y' &&
    predictors.length === 1 &&
    predictors[0].name === 'x'
  );
}
