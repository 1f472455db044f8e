import { describeStages } from '../../ciphers/stage';
import type { Answer } from '.';

/** What was taken off the paste before its innermost key, in a few words. */
export const describeReading = ({ parse, isLooselySpelt }: Answer): string =>
  describeStages(parse.stages) || (isLooselySpelt ? 'Loosely spelt' : '');
