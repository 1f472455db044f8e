import { randomIndex } from '../../../random';
import { LetterPool } from './letter-pool';
import type { ProposalRule } from './rule';

export const fromText: ProposalRule = {
  name: 'From text',
  summary: 'Aims: changes a letter of an unknown word.',
  inChapter: true,
  samplesPosterior: false,
  defaultTemperature: 1,
  attach({ key, incremental, scorer, random }) {
    const pool = new LetterPool(scorer.units, incremental);
    return {
      propose(): void {
        const plain = key.plainOf[pool.draw(random)];
        key.pair(plain, randomIndex(random, key.size));
      },
    };
  },
  onAnyKey: {
    summary: 'Aims: changes the key where text reads badly.',
    choosePart: ({ space, ngrams }, key, random) =>
      space.partAt(key, ngrams.drawPoorPlace(random), random),
  },
};
