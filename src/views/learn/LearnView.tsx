import { useEffect, useLayoutEffect, useMemo, useState, type ReactNode } from 'react';
import { quote } from '../../core/input-error';
import { LearnLink } from '../../figures/shared/LearnLink';
import { Notice } from '../../ui/feedback/Notice';
import { SharedWorkers } from '../../worker/shared-workers';
import { spawnWorker } from '../../worker/spawn';
import { FigureContext, type FigureServices } from './article/figure-context';
import { Opening } from './article/Opening';
import './learn.css';
import { SECTIONS } from './sections';

interface Props {
  /** The section to go to. Each request is a new object, as the reader may have scrolled away. */
  section: { id?: string };
  linkTo: FigureServices['linkTo'];
}

export default function LearnView({ section, linkTo }: Props): ReactNode {
  const [workers] = useState(() => new SharedWorkers(spawnWorker));
  const services = useMemo(() => ({ spawn: workers.spawn, linkTo }), [workers, linkTo]);
  const isUnknown = !SECTIONS.some(({ id }) => id === section.id);
  useEffect(() => (): void => workers.close(), [workers]);
  useLayoutEffect(() => {
    const heading = document.getElementById(`learn-${section.id}`);
    heading?.scrollIntoView();
    heading?.focus({ preventScroll: true });
  }, [section]);
  return (
    <FigureContext value={services}>
      {section.id && isUnknown && (
        <Notice tone="warning" message={`Learn has no section called ${quote(section.id)}.`} />
      )}
      <article className="learn">
        <Opening sections={SECTIONS} />
        {SECTIONS.map(({ id, title, Body }, i) => (
          <section key={id} id={id}>
            <h2 id={`learn-${id}`} tabIndex={-1}>
              <LearnLink to={id}>
                <span className="number">{i + 1}</span> {title}
              </LearnLink>
            </h2>
            <Body />
          </section>
        ))}
      </article>
    </FigureContext>
  );
}
