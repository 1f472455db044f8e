import type { ReactNode } from 'react';
import { LearnLink } from '../../../figures/shared/LearnLink';
import { MapRow } from '../../../figures/optimizers/MapRow';
import { RunsFigure } from '../sections/nelder-mead/RunsFigure';

const OpeningFigure = (): ReactNode => (
  <RunsFigure
    initial={{ problem: 'rosenbrock', methods: ['nelder-mead', 'momentum', 'bfgs'] }}
    height={{ wide: 28, narrow: 42 }}
    caption="Three ways to search for the lowest point of one valley. Drag the start, ○, or a slider. You will meet each of them below."
  >
    <MapRow offersManyStarts={false} />
  </RunsFigure>
);

export const Opening = ({ sections }: { sections: { id: string; title: string }[] }): ReactNode => (
  <header className="opening">
    <h1>Finding the best answer</h1>
    <p className="lead">
      Drawing a line through data and breaking a cipher are the same job: give every possible answer
      a score, then search for the best one.
    </p>
    <OpeningFigure />
    <p>
      This page follows chapter 7 of <cite>Machine Learning for Hackers</cite>, which the tools call
      “the book”. It starts with Ridge, goes on to Optimizers and Decode, and ends by joining them.
      You need school algebra and about 20 minutes. Every figure is computed as you watch, so play
      with it. Your own work in the tools stays as it is.
    </p>
    <nav aria-label="Contents">
      <ol>
        {sections.map(({ id, title }) => (
          <li key={id}>
            <LearnLink to={id}>{title}</LearnLink>
          </li>
        ))}
      </ol>
    </nav>
  </header>
);
