import { randomIndex } from '../../random';
import type { ProposalRule } from './rule';

export const fromCipher: ProposalRule = {
  name: 'From cipher',
  summary: 'Pairs any letter with any other.',
  inChapter: true,
  samplesPosterior: true,
  defaultTemperature: 1,
  attach: (decoding, random) => ({
    propose(): void {
      const size = decoding.alphabetSize;
      decoding.pair(randomIndex(random, size), randomIndex(random, size));
    },
  }),
};
