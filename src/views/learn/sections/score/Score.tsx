import type { ReactNode } from 'react';
import { ScorePicker } from '../../../../figures/decode/race/controls/ScorePicker';
import { RaceFigure } from '../../../../figures/decode/race/RaceFigure';
import { HOMOPHONIC_MESSAGE, OPENING_MESSAGE } from '../../../../state/messages';
import { Formula } from '../../article/Formula';
import { Question } from '../../article/Question';
import { DecodeFigure } from '../metropolis/DecodeFigure';
import contextScore from './context-score.tex';
import { OwnMessage } from './OwnMessage';

export const Score = (): ReactNode => (
  <>
    <p>
      Look again at the winner of the race with seed 4. It found “were as some simple text”, which
      scores −37.1. The true message, “here is some sample text”, scores only −38.4. The search did
      what we asked, and we asked for the wrong thing.
    </p>
    <p>
      The book’s score judges each word alone, so it likes common words in any order. Forget the
      key, take the commonest word of each length, and you get the <dfn>most likely message</dfn>,
      “that to that people that”. It beats them both, and means nothing. No better search can mend
      that.
    </p>
    <p>
      We make two changes, one to the score and one to the search. The first is <dfn>context</dfn>:
      judge each word by the words before it, and an unknown word by its spelling, so that a near
      miss beats gibberish. The level ground now has small steps to climb. Read the upright bar as
      “after”.
    </p>
    <Formula mathml={contextScore} />
    <p>
      The second change is <dfn>cooling</dfn>, or <dfn>simulated annealing</dfn>: start hot, so that
      the chain can leave its traps, and lower the temperature until it settles. Here is a longer
      message.
    </p>
    <DecodeFigure
      initial={{ text: OPENING_MESSAGE.text, score: 'chapter', 'race-as-pasted': true }}
      height={{ wide: 34, narrow: 52 }}
      caption="Under the book’s score, both chains stick. Choose In context, and watch the sentence come out as the temperature falls."
    >
      <RaceFigure>
        <ScorePicker />
      </RaceFigure>
    </DecodeFigure>
    <p>
      Nothing in the Metropolis rule depends on the kind of key. A <dfn>homophonic cipher</dfn>{' '}
      gives a common letter several symbols, so that counting them tells you little. This one hides
      the spaces too. Let a proposal give one symbol a new letter, judge each letter by those before
      it, and the same chain reads it.
    </p>
    <DecodeFigure
      initial={{ text: HOMOPHONIC_MESSAGE, cipher: 'homophonic', rules: ['cipher'] }}
      height={{ wide: 37, narrow: 53 }}
      caption="Each cell is a symbol of the cipher, over the letter that the chain now gives it. The chain knows the kind of cipher, and nothing of the key."
    >
      <RaceFigure />
    </DecodeFigure>
    <Question ask="Does context rescue the book’s own message?">
      <p>
        Not quite. In context, “here” beats “were”, but the chains prefer “here as some simple text”
        to the truth. Twenty letters are very little evidence, and a score is only a model of
        English. A longer message leaves far fewer readings that fit.
      </p>
    </Question>
    <p>Now try a message of your own.</p>
    <DecodeFigure
      initial={{ text: '' }}
      height={{ wide: 16, narrow: 22 }}
      caption="This is the Decode tool’s full solver, which also works out the kind of cipher. Your text stays on your device."
    >
      <OwnMessage />
    </DecodeFigure>
  </>
);
