/** What a schedule may know of its chain. */
export interface ChainProgress {
  steps: number;
  score: number;
  bestScore: number;
}

/** Sets one chain's temperature. */
export interface Schedule {
  readonly temperature: number;
  /** The step at which `update` is next due. */
  readonly nextUpdate: number;
  /** The length of one cycle from hot to cold, or 0 where the temperature is fixed. */
  readonly coolingSteps: number;
  readonly reheats: number;
  /** Whether the chain's best reading is targetScore, as of the last update. */
  readonly readsWell: boolean;
  /** Whether the chain is cold for good. */
  readonly hasSettled: boolean;
  update(standing: ChainProgress): void;
}
