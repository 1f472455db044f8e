import type { ReactNode } from 'react';
import { createWalkStore } from '../../../../state/walk';
import type { Walk } from '../../../../worker/jobs/walk';
import { Formula } from '../../article/Formula';
import { LiveFigure } from '../../article/LiveFigure';
import { useKept } from '../../article/memory';
import { Question } from '../../article/Question';
import { BOOK_RACE } from '../metropolis/DecodeFigure';
import proposal from './proposal.tex';
import { StepWidth } from './StepWidth';

export function Proposals(): ReactNode {
  const [walk, setWalk] = useKept<Walk>('walk', () => ({ width: 0.1, seed: 1 }));
  return (
    <>
      <p>
        The Metropolis rule judges proposals, but does not say what to propose. Keys are hard to
        draw, so picture two smooth hills instead, whose height is probability. This landscape is
        the chain’s <dfn>target</dfn>. At temperature 1, and given long enough, the chain visits
        each place in proportion to its height. To propose a move, we nudge <i>x</i> at random, and{' '}
        <i>y</i> likewise.
      </p>
      <Formula mathml={proposal} />
      <p>
        Here <i>z</i> is a random number from a bell curve, usually between −1 and 1. To see how
        well the chain explores, cut the map into upright strips and count its visits to each. That
        bar chart is a <dfn>histogram</dfn>, and it should come to match the target’s total
        probability in each strip.
      </p>
      <LiveFigure
        initial={BOOK_RACE}
        create={createWalkStore}
        tool="decode"
        height={{ wide: 24, narrow: 38 }}
        caption="Slide from timid to bold, and find the width at which the bars best fit the dashed line. The boldest proposals land off the map. The tool compares proposals on keys instead of hills."
      >
        {(store) => <StepWidth store={store} walk={walk} onChange={setWalk} />}
      </LiveFigure>
      <p>
        A timid chain, of width 0.1, has over 90% of its proposals accepted, yet it barely travels,
        and usually misses the second hill. A bold one, of width 30, nearly always leaps into empty
        country. Under 1% of its proposals are accepted, so it stands still, and counts the same few
        places again and again. Near width 3, most proposals still fail, but those that succeed go
        somewhere.
      </p>
      <p>
        So it matters what we propose, and the book tries two <dfn>proposal rules</dfn> on keys.
        “From cipher” picks both letters of a swap blindly. “From text” aims: it takes one of them
        from the words that are still gibberish, and so tends to leave good words alone. Aiming is
        not symmetric, so with the plain ratio that chain still searches, but no longer visits keys
        in proportion to their probability. Hastings’s correction to the ratio would restore that,
        and the tool offers it.
      </p>
      <Question ask="A chain accepts nearly all of its proposals. Is that good news?">
        <p>
          Seldom. On smooth ground, a tiny step hardly changes the height, so it is nearly always
          accepted, and tells us almost nothing new. The histogram may even look convincing while a
          whole hill is missing. Here the far better width of 3 has only about a fifth of its
          proposals accepted.
        </p>
      </Question>
    </>
  );
}
