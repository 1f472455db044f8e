import type { ReactNode } from 'react';
import { Formula } from '../../article/Formula';
import { Question } from '../../article/Question';
import { BOOK_RACE, DecodeFigure } from './DecodeFigure';
import { OneStep } from './OneStep';
import ratio from './ratio.tex';

export const Metropolis = (): ReactNode => (
  <>
    <p>
      We cannot try every key, and there is no slope to follow. But we can start from a random key
      and swap two of its letters. That small change is a <dfn>proposal</dfn>. Should we keep it?
    </p>
    <p>
      If we kept only improvements, we would soon hold a key that no single swap improves, though
      far better keys exist. Such a trap is a <dfn>local maximum</dfn>, and every way out starts
      level or downhill. So the <dfn>Metropolis rule</dfn> always accepts a score that is no worse,
      and sometimes accepts a worse one. Call the new score minus the old one Δ (delta), and work
      out a ratio.
    </p>
    <Formula mathml={ratio} />
    <p>
      The function exp undoes the logarithm in the score. With <i>T</i> = 1, the ratio says how
      probable the new reading is compared with the old. Now draw a random number between 0 and 1,
      and accept if it is below the ratio. A loss of 1 is accepted 37% of the time, and a loss of 5
      less than 1% of the time. That is one <dfn>step</dfn>, and a run of steps is a{' '}
      <dfn>chain</dfn>. The rule assumes that proposals are <dfn>symmetric</dfn>: undoing a swap is
      as likely to be proposed as making it.
    </p>
    <DecodeFigure
      initial={{ ...BOOK_RACE, rules: ['cipher'], temperature: 1, pace: 'slow' }}
      height={{ wide: 19, narrow: 26 }}
      caption="Press Step, and check the working. Play for a while, until a real word appears, then step again and see what becomes of a proposal that spoils it. A new temperature starts again from the same key."
    >
      <OneStep />
    </DecodeFigure>
    <p>
      <i>T</i> is the <dfn>temperature</dfn>. It divides every loss, so a hot chain forgives more.
      At 100 it throws words away almost as fast as it finds them. At 1 it clings to them. The book
      keeps <i>T</i> at 1.
    </p>
    <Question ask="Many steps have Δ = 0, even though the letters change. Why?">
      <p>
        The book’s score gives every unknown word the same tiny probability. Turn one piece of
        gibberish into another, and the score stays put. The ratio is then 1, so the chain accepts,
        and wanders over level ground until it stumbles on a word.
      </p>
    </Question>
  </>
);
