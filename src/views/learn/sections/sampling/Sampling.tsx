import type { ReactNode } from 'react';
import { curveReport } from '../../../../core/model/curve/report';
import { HowSureButton, SampledFigure } from '../../../../figures/curve/sampling/HowSure';
import { useCurve, useSampling } from '../../../../figures/optimizers/context';
import { Formula } from '../../article/Formula';
import { Question } from '../../article/Question';
import { RunsFigure } from '../nelder-mead/RunsFigure';
import score from './score.tex';

function SampledFit(): ReactNode {
  const result = useCurve((state) => state.result);
  const intervals = useSampling(({ posterior }) => posterior?.intervals);
  if (!result) return null;
  return (
    <>
      <div className="row sampled-fit">
        <HowSureButton />
        {curveReport(result.problem, result.fit, result.rows, intervals)
          .slice(1, -1)
          .map((line) => (
            <span key={line}>{line}</span>
          ))}
      </div>
      <SampledFigure result={result} />
    </>
  );
}

export const Sampling = (): ReactNode => (
  <>
    <p>
      Back to measurements. These fall and then flatten out, so we try the formula <i>a</i> exp(−
      <i>kx</i>) + <i>c</i>. The three numbers to choose, its <dfn>parameters</dfn>, make a point on
      a map, the squared error is the height there, and an optimizer finds the bottom. But other
      points fit nearly as well. How far from the bottom could the truth be?
    </p>
    <p>
      If the noise is independent from point to point, and follows a bell curve of typical size σ
      (sigma), then the squared error gives a score of the same kind as a key’s: the logarithm of a
      probability, apart from a constant.
    </p>
    <Formula mathml={score} />
    <p>
      So the Metropolis chain that broke a cipher can walk here too. We hold its temperature at 1,
      and care for all the places that it visits, not only the best. If no value was favoured
      beforehand, the middle 95% of the visits is a parameter’s <dfn>credible interval</dfn>: it
      lies there with 95% probability.
    </p>
    <RunsFigure
      initial={{ problem: 'fit', data: 'decay', methods: ['nelder-mead', 'levenberg-marquardt'] }}
      height={{ wide: 32, narrow: 42 }}
      caption="Two optimizers find the best curve. Press How sure? to set four chains walking around it. Each faint curve is one place that they visited. The chains also allow for not knowing σ."
    >
      <SampledFit />
    </RunsFigure>
    <p>
      A line through a crowd and a key to a cipher were found in the same way: choose an objective,
      search, and then ask how far to trust the best answer.
    </p>
    <Question ask="Why run four chains, and not one long one?">
      <p>
        One chain that is stuck on one hill looks as settled as one that has seen everything. Chains
        that start apart and disagree expose that, so no interval is shown until they agree. Even
        then, it assumes that the formula is right.
      </p>
    </Question>
  </>
);
