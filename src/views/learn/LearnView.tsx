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
  section: { id?: string; isReturn?: boolean };
  memory: FigureServices['memory'];
  linkTo: FigureServices['linkTo'];
}

export default function LearnView({ section, memory, linkTo }: Props): ReactNode {
  const [workers] = useState(() => new SharedWorkers(spawnWorker));
  const services = useMemo(
    () => ({ spawn: workers.spawn, memory, linkTo }),
    [workers, memory, linkTo],
  );
  const isUnknown = !SECTIONS.some(({ id }) => id === section.id);
  useEffect(() => (): void => workers.close(), [workers]);
  useLayoutEffect(() => {
    const [key, heading] = [
      `place in ${section.id}`,
      document.getElementById(`learn-${section.id}`),
    ];
    const place = section.isReturn ? memory.get(key) : undefined;
    if (typeof place === 'number') scrollTo(0, place);
    else heading?.scrollIntoView();
    heading?.focus({ preventScroll: true });
    // The next view may scroll before this one has gone.
    const { hash } = location;
    const note = (): void => void (location.hash === hash && memory.set(key, scrollY));
    addEventListener('scroll', note, { passive: true });
    return (): void => removeEventListener('scroll', note);
  }, [section, memory]);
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
