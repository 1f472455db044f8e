import type { ReactNode } from 'react';
import type { Line } from '../../../../figures/bowl/line';
import { LineByHand } from '../../../../figures/bowl/LineByHand';
import { Formula } from '../../article/Formula';
import { useKept } from '../../article/memory';
import { Question } from '../../article/Question';
import { FitFigure } from './FitFigure';
import squaredError from './squared-error.tex';

export function Fitting(): ReactNode {
  const [line, setLine] = useKept<Line>('line', () => [2, 145]);
  return (
    <>
      <p>
        Taller people tend to weigh more. How much more? Take the heights and weights of 10,000
        simulated people, and draw a straight line through them. The line guesses that someone of
        height <i>x</i> weighs <i>a</i> + <i>bx</i>. Its <dfn>slope</dfn> <i>b</i> is the pounds
        that each inch adds, and its <dfn>intercept</dfn> <i>a</i> is its guess at a height of zero.
      </p>
      <p>
        No line passes through everyone, so we need a way to say which misses least. For each
        person, subtract the guess from the true weight <i>y</i>. Square that miss, so that too high
        and too low cannot cancel. Then add up the squares, which is what the sign Σ means.
      </p>
      <Formula mathml={squaredError} />
      <p>Every line now has one number, and smaller is better. See how small you can make it.</p>
      <FitFigure
        initial={{ data: 'chapter', lambda: 0 }}
        height={{ wide: 26, narrow: 39 }}
        caption="Drag an end of the line or its point in the bowl. A tap or the sliders move it too. The thin strokes are the misses. Only a few people are drawn, but the error counts them all."
      >
        {(fit) => <LineByHand fit={fit} line={line} onChange={setLine} />}
      </FitFigure>
      <p>
        The second plot is a map of lines. Two numbers fix a line, so a whole line is a single point
        here. We use its slope and its <dfn>level</dfn>, the weight that it guesses at the average
        height. Picture the squared error as the height of the ground at each point, and you get a
        bowl. Each ring joins lines that are equally wrong.
      </p>
      <p>
        The cross marks the bottom: the <dfn>least-squares</dfn> line, with intercept −350.74 and
        slope 7.72. Everything on this page works this way. Give each possible answer a number,
        called the <dfn>objective</dfn>, then search for the answer whose number is best.
      </p>
      <Question ask="The best line says that a person of no height weighs −350.74 pounds. Has the fit gone wrong?">
        <p>
          No. The squared error only counts misses where there are people, and nobody here is
          shorter than four feet. The intercept is whatever it takes to put the line in the right
          place among them. Far from its data, a fit promises nothing.
        </p>
      </Question>
    </>
  );
}
