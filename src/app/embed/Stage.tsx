import { Suspense, type ReactNode, type Ref } from 'react';
import { ErrorBoundary } from '../frame/ErrorBoundary';
import type { ViewStores } from '../pages/view-stores';
import type { Tool } from './embed-link';
import { FIGURES } from './figures';
import './stage.css';

const KEYS: Record<Tool, string> = {
  decode: 'Space plays and pauses. → steps.',
  ridge: '← and → move λ.',
  optimizers: 'Space plays and pauses. ← and → step.',
};

interface Props {
  ref: Ref<HTMLDivElement>;
  tool: Tool;
  stores: ViewStores;
  /** The ways out, shown under the figure. */
  children: ReactNode;
}

/** A tool's main figure alone, filling a frame or the screen. */
export function Stage({ ref, tool, stores, children }: Props): ReactNode {
  const Figure = FIGURES[tool];
  return (
    <div ref={ref} className="embed-stage" tabIndex={-1}>
      <div className="embed-stage-figure">
        <ErrorBoundary>
          <Suspense>
            <Figure stores={stores} />
          </Suspense>
        </ErrorBoundary>
      </div>
      <div className="heading embed-stage-foot">
        <span className="aside">{KEYS[tool]}</span>
        {children}
      </div>
    </div>
  );
}

/** Where the browser refuses, the stage still fills its window. */
export function fillScreen(stage: HTMLElement | null): void {
  stage?.focus();
  stage?.requestFullscreen?.().catch(() => {});
}
