import { randomIndex } from '../../random';
import type { ProposalRule } from './rule';

export const fromCipher: ProposalRule = {
  name: 'From cipher',
  summary: 'Pairs any letter with any other.',
  inChapter: true,
  samplesPosterior: true,
  defaultTemperature: 1,
  attach: ({ key, random }) => ({
    propose(): void {
      key.pair(randomIndex(random, key.size), randomIndex(random, key.size));
    },
  }),
  onAnyKey: {
    summary: 'Changes any part of the key.',
    choosePart: ({ space }, _key, random) => randomIndex(random, space.parts),
  },
};
