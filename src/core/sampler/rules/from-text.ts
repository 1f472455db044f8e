import { randomIndex } from '../../random';
import { LetterPool } from './letter-pool';
import type { ProposalRule } from './rule';

export const fromText: ProposalRule = {
  name: 'From text',
  summary: 'Changes a letter of an unknown word.',
  inChapter: true,
  samplesPosterior: false,
  defaultTemperature: 1,
  attach(decoding, random) {
    const pool = new LetterPool(decoding);
    return {
      propose(): void {
        const plain = decoding.plainOf[pool.draw(random)];
        decoding.pair(plain, randomIndex(random, decoding.alphabetSize));
      },
    };
  },
};
