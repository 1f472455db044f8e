import type { ReactNode } from 'react';
import { LearnLink } from '../../../figures/shared/LearnLink';

export const Opening = ({ sections }: { sections: { id: string; title: string }[] }): ReactNode => (
  <header className="opening">
    <h1>Finding the best answer</h1>
    <p className="lead">
      Drawing a line through data and breaking a cipher are the same job: give every possible answer
      a score, then search for the best one.
    </p>
    <p>
      This page follows chapter 7 of <cite>Machine Learning for Hackers</cite>, which the tools call
      “the book”. It starts with Ridge, goes on to Optimizers and ends with Decode. You need school
      algebra and about 15 minutes. Every figure is computed as you watch, so play with it. Your own
      work in the tools stays as it is.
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
