import { createStore, type StoreApi } from 'zustand';
import type { ScoredWord } from '../worker/jobs/word-scores';
import type { Failure } from '../worker/protocol';
import type { Spawn } from '../worker/spawn';
import { Scope, type ViewStore } from './scope';
import type { SettingsStore } from './settings/store';

export interface WordScoresStore extends ViewStore {
  scores: StoreApi<{ words?: ScoredWord[]; failure?: Failure }>;
  /** The last text's scores stay until this one's have come. */
  score(text: string): void;
}

export function createWordScores(settings: SettingsStore, spawn: Spawn): WordScoresStore {
  const scope = new Scope(spawn);
  const runner = scope.runner();
  const scores: WordScoresStore['scores'] = createStore(() => ({}));
  return {
    settings,
    activate: scope.activate,
    dispose: scope.dispose,
    scores,
    score: (text) =>
      runner.start('wordScores', text.split(' '), {
        onBatch: (words) => scores.setState({ words }, true),
        onFailure: (failure) => scores.setState({ failure }, true),
      }),
  };
}
