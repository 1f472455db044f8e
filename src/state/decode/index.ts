import type { Spawn } from '../../worker/spawn';
import { Scope, type ViewStore } from '../scope';
import type { SettingsStore } from '../settings/store';
import { createLexicon, type LexiconStore } from './lexicon';
import { messageOpener, type OpenMessage } from './message-file';
import { createRace, type RaceStore } from './race';
import { createRaceInput, type RaceInputStore } from './race/race-input';
import { createReferee, type RefereeStore } from './race/referee';
import { createSeeds, type SeedsStore } from './race/seeds';
import { createSolver, type SolverStore } from './solver';
import { createWorksheet, type WorksheetStore } from './worksheet';

export interface DecodeStore extends ViewStore {
  openMessage: OpenMessage;
  solver: SolverStore;
  raceInput: RaceInputStore;
  race: RaceStore;
  referee: RefereeStore;
  seeds: SeedsStore;
  lexicon: LexiconStore;
  worksheet: WorksheetStore;
}

export function createDecodeStore(settings: SettingsStore, spawn: Spawn): DecodeStore {
  const scope = new Scope(spawn);
  const solver = createSolver(scope, settings);
  const raceInput = createRaceInput(scope, settings, solver);
  const race = createRace(scope, settings, raceInput);
  return {
    settings,
    activate: scope.activate,
    dispose: scope.dispose,
    openMessage: messageOpener(scope, settings),
    solver,
    raceInput,
    race,
    referee: createReferee(scope, { settings, solver, raceInput, race }),
    seeds: createSeeds(scope, raceInput),
    lexicon: createLexicon(scope, settings),
    worksheet: createWorksheet(scope, settings, solver),
  };
}
