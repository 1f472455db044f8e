import type { ReactNode } from 'react';
import { MapRow } from '../../../../figures/optimizers/MapRow';
import { Formula } from '../../article/Formula';
import { Question } from '../../article/Question';
import { RunsFigure } from '../nelder-mead/RunsFigure';
import step from './step.tex';

export const Descent = (): ReactNode => (
  <>
    <p>
      Even in fog, you can feel the ground tilt. The ground has a slope of its own along each
      coefficient, and the list of these is the <dfn>gradient</dfn>. It points straight uphill.{' '}
      <dfn>Gradient descent</dfn> steps the other way, by the gradient times a small number, the{' '}
      <dfn>step size</dfn> α. <dfn>Momentum</dfn> also repeats a share β of the step before.
    </p>
    <Formula mathml={step} />
    <RunsFigure
      initial={{
        problem: 'formula',
        formula: 'x^2/20 + y^2',
        start: [-3.5, 2],
        methods: ['gradient-descent', 'momentum'],
        'step-size': 0.5,
        'momentum-step': 0.5,
        beta: 0.6,
      }}
      height={{ wide: 30, narrow: 26 }}
      caption="A valley whose walls curve 20 times as sharply as its floor. Raise gradient descent’s step size until its path zigzags, and then past 1."
    >
      <MapRow offersManyStarts={false} />
    </RunsFigure>
    <p>
      The sharp curve across the valley limits the step size, and the gentle floor then sets the
      pace: near the bottom, each step removes only a fixed share of the distance that is left. With
      momentum, steps from wall to wall cancel, and steps along the floor add up.
    </p>
    <Question ask="Why does a step size above 1 fail here, however near the bottom we start?">
      <p>
        Across the valley the height is <i>y</i>², whose slope is 2<i>y</i>. A step takes <i>y</i>{' '}
        to (1 − 2α)<i>y</i>. With α above 1, that lands higher up the opposite wall every time.
      </p>
    </Question>
  </>
);
