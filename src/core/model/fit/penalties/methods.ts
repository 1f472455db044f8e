import { LASSO } from './lasso/method';
import type { Penalty } from '../../terms/model-choice';
import type { PenaltyMethod } from './penalty';
import { RIDGE } from './ridge/method';

export const METHODS: Record<Penalty, PenaltyMethod> = { ridge: RIDGE, lasso: LASSO };

export const methodOf = ({ penalty }: { penalty: Penalty }): PenaltyMethod => METHODS[penalty];
