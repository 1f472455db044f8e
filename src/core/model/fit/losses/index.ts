import type { Loss } from '../../terms/model-choice';
import { LOGISTIC } from './logistic';
import type { LossMethod } from './loss';
import { SQUARED } from './squared';

const LOSS_METHODS: Record<Loss, LossMethod> = { squared: SQUARED, logistic: LOGISTIC };

export const lossOf = ({ loss }: { loss: Loss }): LossMethod => LOSS_METHODS[loss];
