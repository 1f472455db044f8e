import type { Depth } from '../search/effort';

/** One key, and how well the sample of a message reads under it. */
export interface Candidate {
  key: Uint8Array;
  textLogp: number;
  /** Greater for a key that people often choose, such as a Caesar shift, than for a random one. */
  keyLogp: number;
  /** ln p of the writer's choices beyond the key, such as that among homophones. */
  channelLogp?: number;
  /** The sum of those. */
  score: number;
  /** Only a key that people often choose has one. It is empty where a code has said all there is. */
  name?: string;
  keyword?: string;
}

/** A search for a key under one language model. Each run adds to what the earlier ones found. */
export interface KeySearch {
  readonly best: Candidate | undefined;
  /** Every key that was scored, best first. */
  ranked(): Candidate[];
  /** Pauses whenever it may have a better key. Its work is counted in keys, never by the clock. */
  run(depth: Depth): Generator<void, void, void>;
  /** Looks for a keyword behind the best key. It is costly, so only the leading search is asked. */
  findKeyword?(): void;
  /** Set by `findKeyword` if the key plainly has a keyword, which a larger lexicon may hold. */
  lacksKeyword?: boolean;
}
