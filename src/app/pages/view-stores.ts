import type { ViewStore } from '../../state/scope';
import type { SettingsStore } from '../../state/settings/store';
import type { Spawn } from '../../worker/spawn';

export type StoreFactory<Store> = (
  settings: SettingsStore,
  spawn: Spawn,
  others: ViewStores,
) => Store;

/** One store for each view, made when the view first opens and kept while another is on show. */
export class ViewStores {
  private readonly made = new Map<StoreFactory<ViewStore>, ViewStore>();

  constructor(
    private readonly settings: SettingsStore,
    private readonly spawn: Spawn,
    /** The stores that these are a copy of, for a presentation. */
    readonly original?: ViewStores,
  ) {}

  get<Store extends ViewStore>(create: StoreFactory<Store>): Store {
    if (!this.made.has(create)) this.made.set(create, create(this.settings, this.spawn, this));
    return this.made.get(create) as Store;
  }

  dispose(): void {
    for (const store of this.made.values()) store.dispose();
  }
}
