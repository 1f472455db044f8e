import { useEffect } from 'react';

export interface KeyActions {
  playOrPause?(): void;
  step(direction: 1 | -1): void;
}

const DIRECTIONS: Record<string, 1 | -1 | undefined> = { ArrowRight: 1, ArrowLeft: -1 };
const USES_ARROWS = 'input:not([type=checkbox]), select, textarea';
const USES_SPACE = 'input:not([type=range]), select, textarea, button, summary';

/** Space and the arrows work the figure, unless the control in focus has its own use for them. */
export function useKeys({ playOrPause, step }: KeyActions): void {
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      if (
        event.defaultPrevented ||
        event.altKey ||
        event.ctrlKey ||
        event.metaKey ||
        event.shiftKey
      )
        return;
      const target = event.target as Element;
      const direction = DIRECTIONS[event.key];
      if (direction && !target.matches(USES_ARROWS)) {
        event.preventDefault();
        // A map would move its start too.
        event.stopPropagation();
        step(direction);
      } else if (event.key === ' ' && playOrPause && !target.matches(USES_SPACE)) {
        event.preventDefault();
        if (!event.repeat) playOrPause();
      }
    }
    addEventListener('keydown', onKeyDown, true);
    return (): void => removeEventListener('keydown', onKeyDown, true);
  }, [playOrPause, step]);
}
