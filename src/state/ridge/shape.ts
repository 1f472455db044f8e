import { isEqual } from 'es-toolkit';
import { createStore, type StoreApi } from 'zustand';
import { canBeShaped } from '../../core/model/shape/fit';
import type { ShapeOffer } from '../../core/model/shape/offer';
import type { InputOf } from '../../worker/jobs';
import type { Scope } from '../scope';
import type { SettingsStore } from '../settings/store';
import { fitInputOf, sourceOf } from './fit-input';
import type { TableStore } from './table';

export type ShapeSearch =
  | { status: 'idle' | 'stopped' }
  | { status: 'searching'; share: number }
  | { status: 'done'; offer?: ShapeOffer }
  | { status: 'failed'; message: string };

export interface ShapeStore extends StoreApi<ShapeSearch> {
  /** The search runs only while something that shows it has called this. */
  activate(): () => void;
  stop(): void;
  retry(): void;
}

/** The search for curves and products. It has a worker of its own, so that nothing waits for it. */
export function createShape(scope: Scope, settings: SettingsStore, table: TableStore): ShapeStore {
  const store = createStore<ShapeSearch>(() => ({ status: 'idle' }));
  const show = (search: ShapeSearch): void => store.setState(search, true);
  const runner = scope.runner();
  /** Kept, so that going back to straight lines brings the offer back at once. */
  let last: { input: InputOf<'shape'> | undefined; ending: ShapeSearch } | undefined;

  function wanted(): InputOf<'shape'> | undefined {
    const { fit, isStale, opening } = table.getState();
    const source = sourceOf(settings.getState());
    if (!source || !fit || isStale || opening) return undefined;
    const isWanted = !fit.choice.additions?.length && canBeShaped(fit);
    return isWanted ? fitInputOf(settings.getState(), source) : undefined;
  }

  /** Closes the worker, which holds a second copy of the table. */
  function end(ending: ShapeSearch): void {
    runner.close();
    last = { input: wanted(), ending };
    show(ending);
  }

  const { rerun } = scope.follow([settings, table], wanted, (input) => {
    runner.cancel();
    if (!input) return show({ status: 'idle' });
    if (last && isEqual(input, last.input)) return show(last.ending);
    show({ status: 'searching', share: 0 });
    let found: ShapeOffer | undefined;
    runner.start('shape', input, {
      onBatch({ share, offer }) {
        found = offer;
        show({ status: 'searching', share });
      },
      onDone: () => end({ status: 'done', offer: found }),
      onFailure: ({ message }) => end({ status: 'failed', message }),
    });
  });

  return {
    ...store,
    activate: scope.activate,
    stop: () => end({ status: 'stopped' }),
    retry(): void {
      last = undefined;
      rerun();
    },
  };
}
