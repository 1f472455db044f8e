import { startTransition, use, useEffect, useRef, useState, type ReactNode } from 'react';
import { OpenSection } from '../../../figures/shared/LearnLink';
import type { ViewStore } from '../../../state/scope';
import { createSettings, type SettingsStore } from '../../../state/settings/store';
import type { Inputs } from '../../../state/settings/inputs';
import type { Spawn } from '../../../worker/spawn';
import { FigureContext, type FigureServices, type Tool } from './figure-context';
import { useKept } from './memory';
import { OpenInTool } from './OpenInTool';

interface Props<Store> {
  /** The settings that it opens with. They are the figure's own, so the user's work is left alone. */
  initial: Partial<Inputs>;
  /** Must be the same function at every render. */
  create(settings: SettingsStore, spawn: Spawn): Store;
  /** Where "Open in the tool" leads, with the figure's settings as they then are. */
  tool: Tool;
  /** In rem. It is kept free from the start, so that nothing moves as the figure comes. */
  height: { wide: number; narrow: number };
  /** No two figures share one. */
  caption: string;
  children(store: Store): ReactNode;
}

/** A figure that has a store, and so workers, only while it is in view. */
export function LiveFigure<Store extends ViewStore>(props: Props<Store>): ReactNode {
  const { initial, create, tool, height, caption, children } = props;
  const { spawn } = use(FigureContext) as FigureServices;
  const element = useRef<HTMLElement>(null);
  const [settings] = useKept(caption, () => createSettings(initial));
  const [store, setStore] = useState<Store>();
  useEffect(() => {
    let current: Store | undefined;
    const observer = new IntersectionObserver((entries) => {
      current?.dispose();
      current = entries.at(-1)?.isIntersecting ? create(settings, spawn) : undefined;
      // Drawn in slices, so that scrolling stays smooth.
      startTransition(() => setStore(current));
    });
    observer.observe(element.current as HTMLElement);
    return (): void => {
      observer.disconnect();
      current?.dispose();
    };
  }, [create, settings, spawn]);
  const room = { '--wide': `${height.wide}rem`, '--narrow': `${height.narrow}rem` };
  return (
    <figure ref={element} className="live" style={room as object}>
      {/* Out of view it is empty, so Tab stops here first, which brings it and its controls. */}
      <div className="stage" role="group" aria-label="Live figure" tabIndex={0}>
        <OpenSection value={null}>{store && children(store)}</OpenSection>
      </div>
      <figcaption>
        {caption} <OpenInTool tool={tool} settings={settings} />
      </figcaption>
    </figure>
  );
}
