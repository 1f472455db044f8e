import type { ReactNode } from 'react';
import { RidgeBowl } from '../../../../figures/bowl/RidgeBowl';
import { Formula } from '../../article/Formula';
import { Question } from '../../article/Question';
import { FitFigure } from '../fitting/FitFigure';
import { BiasAndVariance } from './BiasAndVariance';
import objective from './objective.tex';

export const Ridge = (): ReactNode => (
  <>
    <p>
      The numbers that a fit chooses, here <i>a</i> and <i>b</i>, are its <dfn>coefficients</dfn>.
      Least squares will make them as large as it likes for the smallest gain.{' '}
      <dfn>Ridge regression</dfn> charges for their size, at a rate that you set, called λ (lambda).
    </p>
    <Formula mathml={objective} />
    <p>
      The objective is still a bowl, but its bottom has moved. At λ = 1 the best line has intercept
      −340.57 and slope 7.56. Remember that pair: we will go looking for it again. As λ grows, the
      coefficients’ total size, <i>a</i>² + <i>b</i>², shrinks, though any one of them may grow for
      a while. Here the costly intercept shrinks towards zero, and the line must flatten to stay
      among the people.
    </p>
    <FitFigure
      initial={{ data: 'chapter', lambda: 1 }}
      height={{ wide: 26, narrow: 39 }}
      caption="Raise λ. The bowl narrows, and its bottom slides away from the least-squares line, which is dashed in the first plot and a small ring in the second. The intercept is charged here too, though most software lets it go free."
    >
      {(fit) => <RidgeBowl fit={fit} />}
    </FitFigure>
    <p>
      Why pay for a worse fit? With 10,000 people and two coefficients, there is little reason to.
      But take just 18 points, scattered around a smooth curve by random errors, or <dfn>noise</dfn>
      . Fit them with 13 coefficients: an intercept, and one for each power of <i>x</i> up to the
      twelfth. That fit can bend enough to follow the noise.
    </p>
    <p>
      It can now go wrong in two ways. Its <dfn>variance</dfn> is how much it changes when the noise
      is drawn afresh. Its <dfn>bias</dfn> is how far the average of all those fits misses the true
      curve. Raising λ lowers the variance and, in the end, raises the bias. The best λ lies in
      between.
    </p>
    <FitFigure
      initial={{ data: 'curve', lambda: 1e-6 }}
      height={{ wide: 33, narrow: 54 }}
      caption="Press New sample a few times and watch the fit leap about. Then raise λ to where the sum is lowest, and try again. Noise SD is the typical size of the noise, and 1e−6 means 0.000001. Each faint line is a fit to points picked at random from the 18, with repeats."
    >
      {(fit) => <BiasAndVariance fit={fit} />}
    </FitFigure>
    <Question ask="Why not choose the λ that gives the least squared error on the 18 points?">
      <p>
        That is always λ = 0, since least squares has the least squared error by definition. What
        matters is the error on points that the fit has not seen. With real data nobody knows the
        true curve, so the Ridge tool leaves points out of the fit and measures how well it guesses
        them. This is called <dfn>cross-validation</dfn>.
      </p>
    </Question>
  </>
);
