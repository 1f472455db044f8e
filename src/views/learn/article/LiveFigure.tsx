import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { ViewStore } from '../../../state/scope';
import { createSettings, type Inputs, type SettingsStore } from '../../../state/settings/store';
import { spawnWorker, type Spawn } from '../../../worker/spawn';

interface Props<Store> {
  /** The settings that it opens with. They are the figure's own, so the user's work is left alone. */
  initial: Partial<Inputs>;
  /** Must be the same function at every render. */
  create(settings: SettingsStore, spawn: Spawn): Store;
  /** Where "Open in the tool" leads, with the figure's settings as they then are. */
  tool: 'decode' | 'ridge' | 'optimizers';
  /** In rem. It is kept free from the start, so that nothing moves as the figure comes. */
  height: { wide: number; narrow: number };
  caption: ReactNode;
  children(store: Store): ReactNode;
}

/** A figure that has a store, and so workers, only while it is in view. */
export function LiveFigure<Store extends ViewStore>(props: Props<Store>): ReactNode {
  const { initial, create, height, caption, children } = props;
  const element = useRef<HTMLElement>(null);
  const [settings] = useState(() => createSettings(initial));
  const [store, setStore] = useState<Store>();
  useEffect(() => {
    let current: Store | undefined;
    const observer = new IntersectionObserver((entries) => {
      current?.dispose();
      current = entries.at(-1)?.isIntersecting ? create(settings, spawnWorker) : undefined;
      setStore(current);
    });
    observer.observe(element.current as HTMLElement);
    return (): void => {
      observer.disconnect();
      current?.dispose();
    };
  }, [create, settings]);
  const room = { '--wide': `${height.wide}rem`, '--narrow': `${height.narrow}rem` };
  return (
    <figure ref={element} className="live" style={room as object}>
      <div className="stage">{store && children(store)}</div>
      <figcaption>{caption}</figcaption>
    </figure>
  );
}
