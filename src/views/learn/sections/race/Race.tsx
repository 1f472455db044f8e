import type { ReactNode } from 'react';
import { SEED_COUNT } from '../../../../core/decode/sampler/seeds/seed-run';
import { RaceFigure } from '../../../../figures/decode/race/RaceFigure';
import { SettingField } from '../../../../figures/shared/SettingField';
import { Formula } from '../../article/Formula';
import { Question } from '../../article/Question';
import { BOOK_RACE, DecodeFigure } from '../metropolis/DecodeFigure';
import lead from './lead.tex';
import { SeedBands } from './SeedBands';

export const Race = (): ReactNode => (
  <>
    <p>
      Does aiming pay? The book settles it with a race. Two chains start from the same random key,
      one with each rule, and take 250,000 steps on its message. Every random choice flows from one
      number, the <dfn>seed</dfn>, so the same seed always gives the same race. The book uses seed
      4, and so do we, though our random numbers and word list differ from its own.
    </p>
    <DecodeFigure
      initial={BOOK_RACE}
      height={{ wide: 34, narrow: 52 }}
      caption="Higher is better. Each leap is a chain finding a word, and each long shelf is a chain that is stuck. When the race ends, type another seed."
    >
      <RaceFigure>
        <SettingField name="seed" label="Seed" />
      </RaceFigure>
    </DecodeFigure>
    <p>
      With seed 4, “From text” wins, as it does in the book. It is tempting to stop there. But try
      seed 7, where it wins by far more, and then seed 8, where it loses. One race tells us about as
      much as one toss of a coin.
    </p>
    <p>
      So run {SEED_COUNT} races, and keep each chain’s best score so far. The gap between the two in
      one race is the <dfn>lead</dfn>.
    </p>
    <Formula mathml={lead} />
    <p>
      The plot draws each rule’s <dfn>median</dfn>: the run in the middle, with half doing better
      and half worse. Under it is the average lead, with its <dfn>95% interval</dfn>: the range of
      true leads that these races leave plausible. If that range includes zero, the lead may be
      luck.
    </p>
    <DecodeFigure
      initial={{ ...BOOK_RACE, steps: 20_000 }}
      height={{ wide: 27, narrow: 34 }}
      caption="Your own device runs these races now, so the longest take a while. Each mark along the bottom stands for many times more steps than the last."
    >
      <SeedBands />
    </DecodeFigure>
    <p>
      Aiming gives a head start. But the gap between the two lines is small beside the width of
      their bands: the seed matters more than the rule. And in the long run, both rules usually
      stick far below the true message’s score.
    </p>
    <Question ask="Why does a chain stay stuck, when the Metropolis rule lets it go downhill?">
      <p>
        Its wrong words hold letters that the right words need. To free a letter it must usually
        turn a known word into gibberish, which often costs 20 points or more. At temperature 1, a
        loss of 20 is accepted about twice in a billion tries. The way down is open, but the chain
        almost never takes it.
      </p>
    </Question>
  </>
);
