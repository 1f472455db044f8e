import { randomIndex } from '../../../random';
import type { ProposalRule } from './rule';

export const fromCipher: ProposalRule = {
  name: 'From cipher',
  summary: 'Blind: changes any letter, even a right one.',
  inChapter: true,
  samplesPosterior: true,
  defaultTemperature: 1,
  attach: ({ key, random }) => ({
    propose(): void {
      key.pair(randomIndex(random, key.size), randomIndex(random, key.size));
    },
  }),
  onAnyKey: {
    summary: 'Blind: changes any part of the key.',
    choosePart: ({ space }, _key, random) => randomIndex(random, space.parts),
  },
};
