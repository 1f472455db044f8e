import type { ReactNode } from 'react';
import { openingMethods } from '../../../../state/settings/opening-methods';
import { Formula } from '../../article/Formula';
import { Question } from '../../article/Question';
import { RunsFigure } from '../nelder-mead/RunsFigure';
import { Comparison } from './Comparison';
import newtonStep from './newton-step.tex';

export const Curvature = (): ReactNode => (
  <>
    <p>
      The gradient tells you the way down. It does not tell you how far to go. For that you need the{' '}
      <dfn>curvature</dfn>: how fast the slope changes as you walk. If the slope is 6 and eases by 2
      with each pace downhill, level ground is 3 paces away.
    </p>
    <Formula mathml={newtonStep} />
    <p>
      That is <dfn>Newton’s method</dfn>. It points downhill only where the curvature is positive,
      as in a bowl: on a hilltop it would lead to the top, so real methods guard against that. With
      several coefficients, the curvature becomes a table, the <dfn>Hessian</dfn>, and the division
      becomes equations that set the step’s direction as well as its length. <dfn>Newton-CG</dfn>{' '}
      solves them roughly, by a shortcut called conjugate gradients. If you give it no Hessian, it
      measures the curvature by comparing gradients at points close together. <dfn>BFGS</dfn>, named
      for its four inventors, is a <dfn>quasi-Newton</dfn> method: it starts with a guess at the
      curvature, and improves it from how the gradient changed over each step.
    </p>
    <p>
      In effect, each of these imagines a bowl that matches the ground underfoot, its{' '}
      <dfn>quadratic model</dfn>, and aims for the bottom of that. A <dfn>line search</dfn> then
      tries the step, and adjusts its length if need be. A run that settles at a bottom, which need
      not be the lowest, has <dfn>converged</dfn>.
    </p>
    <RunsFigure
      initial={{ problem: 'ridge', data: 'chapter', lambda: 1, methods: openingMethods('ridge') }}
      height={{ wide: 34, narrow: 64 }}
      caption="Four methods on the ridge bowl at λ = 1, with the line’s slope across and its level up. A coloured ellipse is a method’s model. Click a map to move the start, or a name to see that method’s steps up close. Cost counts the values (f), gradients (∇f) and Hessians (H) that each asked for, and At is the intercept and slope that it found, to four digits."
    >
      <Comparison />
    </RunsFigure>
    <p>
      From intercept 0 and slope 0, all four reach the book’s answer, −340.57 and 7.56. Nelder-Mead
      needed 221 values. With a formula for the gradient, Newton-CG needs 5 values and 16 gradients,
      and BFGS needs 7 of each. With the Hessian as well, Newton-CG needs just 3 values, 3 gradients
      and 3 Hessians.
    </p>
    <p>
      So knowing more means asking less, but the questions are dearer. Someone must work out the
      formulas, the ground must be smooth enough to have a slope, and with 1,000 coefficients a
      Hessian holds a million numbers.
    </p>
    <Question ask="This bowl has the same curvature everywhere, so one Newton step should land on the bottom. Why does Newton-CG take two, even with the Hessian?">
      <p>
        Because it solves its equations only roughly. In terms of intercept and slope, this bowl is
        a long, thin valley. The first step, to 0.04 and 2.45, drops down the steep wall, which
        removes so much of the gradient that the shortcut calls it good enough. Only from the floor
        does it notice the gentle slope along the valley, and the second step follows that to the
        bottom.
      </p>
    </Question>
  </>
);
