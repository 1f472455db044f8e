import { applyKey, randomKey } from '../../../src/core/decode/ciphers/substitution/key';
import { OPEN, toCodes } from '../../../src/core/decode/language/alphabet';
import { type LetterModel } from '../../../src/core/decode/language/model/letter-model';
import { createRandom } from '../../../src/core/random';

const RESTARTS = 60;

/** The usual method of online solvers: swap letters while the quadgram score rises, and restart. */
export function hillClimber(model: LetterModel) {
  const blank = [OPEN, OPEN, OPEN, OPEN].reduce(
    (context, letter) => model.extend(context, letter),
    0,
  );
  const quadgrams = Float32Array.from({ length: 2 ** 20 }, (_, index) => {
    let [context, logp] = [blank, 0];
    for (const shift of [15, 10, 5, 0]) {
      const letter = Math.min(25, (index >> shift) & 31);
      logp += model.logp(context, letter);
      context = model.extend(context, letter);
    }
    return logp;
  });
  function score(letters: Uint8Array, key: Uint8Array) {
    let total = 0;
    for (let i = 0, index = 0; i < letters.length; i++) {
      index = ((index << 5) | key[letters[i]]) & 0xfffff;
      if (i >= 3) total += quadgrams[index];
    }
    return total;
  }

  return (ciphertext: string) => {
    const letters = toCodes(ciphertext.replace(/[^a-z]/gi, ''));
    const random = createRandom(1, 'climb');
    let best = { key: randomKey(random), score: -Infinity };
    for (let restart = 0; restart < RESTARTS; restart++) {
      const key = randomKey(random);
      let current = score(letters, key);
      for (let before = -Infinity; current > before;) {
        before = current;
        for (let a = 0; a < 26; a++) {
          for (let b = 0; b < a; b++) {
            [key[a], key[b]] = [key[b], key[a]];
            const tried = score(letters, key);
            if (tried > current) current = tried;
            else [key[a], key[b]] = [key[b], key[a]];
          }
        }
      }
      if (current > best.score) best = { key, score: current };
    }
    return applyKey(ciphertext, best.key);
  };
}
