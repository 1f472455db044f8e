/** What a schedule may know of its chain. */
export interface Standing {
  steps: number;
  score: number;
  bestScore: number;
}

/** Sets one chain's temperature. */
export interface Schedule {
  readonly temperature: number;
  /** The step at which `update` is next due. */
  readonly nextUpdate: number;
  update(standing: Standing): void;
}
