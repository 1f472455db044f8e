import type { ReactNode } from 'react';
import { EnlargedMap } from '../../../../figures/optimizers/enlarged/EnlargedMap';
import { Formula } from '../../article/Formula';
import { Question } from '../../article/Question';
import newCorner from './new-corner.tex';
import { RunsFigure } from './RunsFigure';

export const NelderMead = (): ReactNode => (
  <>
    <p>
      You could see the bottom of the bowl because we drew all of it. A computer is more like a
      walker in thick fog: it can pick a point and ask how high the ground is there, and each
      question takes time. An <dfn>optimizer</dfn> is a rule for choosing where to ask next.
    </p>
    <p>
      The <dfn>Nelder-Mead</dfn> method keeps one more point than there are coefficients: here
      three, the corners of a triangle. The highest corner is the worst, so lower ground probably
      lies the other way. Draw a line from the worst corner through the middle of the other two, and
      try a new corner on that line.
    </p>
    <Formula mathml={newCorner} />
    <p>
      It first tries <i>t</i> = 1, which flips, or <dfn>reflects</dfn>, the triangle. If that finds
      the lowest point yet, it tries to <dfn>expand</dfn>, with <i>t</i> = 2. If the flipped corner
      would still be the worst, it <dfn>contracts</dfn>, with <i>t</i> = ½ or −½. When even that
      fails, the triangle <dfn>shrinks</dfn> towards its best corner. Each such move is one{' '}
      <dfn>iteration</dfn>. Try it in Rosenbrock’s valley, an objective that was made to test
      optimizers, with a narrow floor that bends.
    </p>
    <RunsFigure
      initial={{
        problem: 'rosenbrock',
        methods: ['nelder-mead'],
        focus: 'nelder-mead',
        iteration: 0,
      }}
      height={{ wide: 26, narrow: 50 }}
      caption="Press Step for one move at a time, and guess each before you see it. The close-up follows the triangle, and the dashed one is where it was. On the whole map, lighter is lower, ○ is the start and × the bottom. Click that map to start somewhere else."
    >
      <EnlargedMap />
    </RunsFigure>
    <p>
      The triangle stretches where the going is good and draws in at the bends, until it is tiny and
      its corners are almost level. Then it stops. On our ridge bowl, starting from intercept 0 and
      slope 0, it reaches −340.57 and 7.56 after 116 moves, having asked for 221 values. It never
      needed to know what the numbers meant.
    </p>
    <Question ask="Suppose that we double the objective everywhere and add 100. How do the triangle’s moves change?">
      <p>
        They stay the same. Each move depends only on which of two points is lower, never on how
        much lower, and doubling keeps that order. At most, it stops a little later. This lets
        Nelder-Mead work with very little, and also makes it slow: it throws away all that it could
        learn from how steep the ground is.
      </p>
    </Question>
  </>
);
