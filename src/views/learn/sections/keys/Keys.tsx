import type { ReactNode } from 'react';
import { CHAPTER_MESSAGE } from '../../../../state/messages';
import { createWordScores } from '../../../../state/word-scores';
import { Formula } from '../../article/Formula';
import { LiveFigure } from '../../article/LiveFigure';
import { useKept } from '../../article/memory';
import { Question } from '../../article/Question';
import { BOOK_RACE } from '../metropolis/DecodeFigure';
import { NEAR_KEY } from './near-key';
import score from './score.tex';
import { SwapLetters } from './SwapLetters';

export function Keys(): ReactNode {
  const [key, setKey] = useKept('key', () => NEAR_KEY);
  return (
    <>
      <p>
        Now for a problem that looks quite different. Take the book’s message, “
        {CHAPTER_MESSAGE.plain}”, and replace each letter with the next in the alphabet. You get “
        {CHAPTER_MESSAGE.text}”. That is a <dfn>substitution cipher</dfn>, and the table that pairs
        the letters is its <dfn>key</dfn>. Could we find the key from the gibberish alone?
      </p>
      <p>
        A line was a point on a map, with a height. A key can be one too, if we can say how good it
        is. Read the message with it, and look up each word in a <dfn>lexicon</dfn>: a list of
        words, each with its probability <i>p</i>, its share of ordinary English. Multiplying these
        gives a tiny number, so we add their logarithms, written ln, which ranks keys the same way.
        The sum is the key’s <dfn>score</dfn>.
      </p>
      <Formula mathml={score} />
      <p>
        Scores are negative, and nearer zero is better, so from here on we climb. A word that is not
        in the lexicon gets a token probability, which scores −36.0. The formula is the book’s,
        though the lexicon is our own.
      </p>
      <LiveFigure
        initial={BOOK_RACE}
        create={createWordScores}
        tool="decode"
        height={{ wide: 19.5, narrow: 26.5 }}
        caption="Each tile shows a letter of the cipher, and under it the letter that it is read as. The key starts two swaps from the truth. Can you find them? Scores are rounded."
      >
        {(store) => <SwapLetters store={store} cipherKey={key} onChange={setKey} />}
      </LiveFigure>
      <p>
        Why not try every key? There are 26 choices for the first letter, 25 for the next, and so
        on. Their product, written 26!, is about 4 × 10<sup>26</sup>. At a billion keys a second,
        that would take nearly 13 billion years. Nor is there a slope to follow. No key lies halfway
        between two letters, so the score either jumps or stays where it is.
      </p>
      <Question ask="Some swaps do not change the message at all. What does that say about finding the key?">
        <p>
          The message uses only 12 different letters. The other 14 can be shuffled in about 87
          billion ways, and all of those keys read it alike. We can hope to recover the message, but
          never the parts of the key that it does not use.
        </p>
      </Question>
    </>
  );
}
