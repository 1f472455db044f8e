import type { ReactNode } from 'react';
import './learn.css';
import { SECTIONS } from './sections';

export default function LearnView(): ReactNode {
  return (
    <article className="learn">
      {SECTIONS.map(({ id, title, Body }, i) => (
        <section key={id} id={id}>
          <h2>
            {i + 1}. {title}
          </h2>
          <Body />
        </section>
      ))}
    </article>
  );
}
