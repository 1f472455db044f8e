import type { ReactNode } from 'react';
import { NONE } from '../../../../core/decode/language/lexicon/word-trie';
import { AGE, type ChainState } from '../../../../state/decode/race/race-so-far';

type Look = 'changed' | 'settled' | 'known' | 'unknown';

function looksOf({ shown, ages: { letters: ages } }: ChainState): Look[] {
  const looks = ages.map((): Look => 'unknown');
  for (const { start, end } of shown.words.filter(({ id }) => id !== NONE)) {
    const isSettled = ages.slice(start, end).every((age) => age >= AGE.settled);
    looks.fill(isSettled ? 'settled' : 'known', start, end);
  }
  return looks.map((look, i) => (ages[i] < AGE.justChanged ? 'changed' : look));
}

/** A chain's reading, with one element for each run of letters that look alike. */
export function Decoding({ chain }: { chain: ChainState }): ReactNode {
  const { letters, gaps } = chain.shown;
  const runs: { look: Look; start: number; text: string }[] = [
    { look: 'unknown', start: 0, text: gaps[0] },
  ];
  const add = (look: Look, text: string): void => {
    const last = runs[runs.length - 1];
    if (last.look === look) last.text += text;
    else if (text) runs.push({ look, start: last.start + last.text.length, text });
  };
  looksOf(chain).forEach((look, i) => {
    add(look, letters[i]);
    add(look === 'changed' ? 'unknown' : look, gaps[i + 1]);
  });
  // Keyed by their place, so that one run's change does not rewrite and move all that follow it.
  return runs.map(({ look, start, text }) => (
    <span key={`${start} ${text.length}`} className={look}>
      {text}
    </span>
  ));
}
