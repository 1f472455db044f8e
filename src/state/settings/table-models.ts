import { EXAMPLES, type Example } from '../../core/model/examples/examples';
import {
  defaultSettings,
  MODEL_SETTINGS,
  readSettings,
  toQuery,
  type Settings,
} from './setting-table';

type Data = Settings['data'];

/** The table chooses all of these for itself. */
const UNCHOSEN = defaultSettings(MODEL_SETTINGS.filter((name) => name !== 'penalty'));

const written = (settings: Settings): string =>
  toQuery(['data', ...MODEL_SETTINGS], settings).toString();
const isFor = (data: Data, model: string): boolean =>
  new URLSearchParams(model).get('data') === data;

function freshModel(data: Data): Partial<Settings> {
  const example: Example | undefined = data === 'own' ? undefined : EXAMPLES[data];
  return { ...UNCHOSEN, lambda: example?.lambda ?? 0 };
}

/** The models of all tables, the one on show included. An example as it opens has none. */
function modelsOf(settings: Settings): string[] {
  const { data, models } = settings;
  const others = models.filter((model) => !isFor(data, model));
  const isFresh = written(settings) === written({ ...settings, ...freshModel(data) });
  return isFresh && data !== 'own' ? others : [...others, written(settings)];
}

/** The changes that show a table with the model that the user last gave it. */
export function switchTable(settings: Settings, data: Data): Partial<Settings> {
  const models = modelsOf(settings);
  const query = new URLSearchParams(models.find((model) => isFor(data, model)));
  const kept = readSettings(MODEL_SETTINGS, (name) => query.getAll(name)).settings;
  const others = models.filter((model) => !isFor(data, model));
  return { ...freshModel(data), ...kept, data, models: others };
}

/** The changes that show a table of the user's that has just been opened. */
export const switchToNewTable = (settings: Settings): Partial<Settings> => ({
  ...switchTable(settings, 'own'),
  ...freshModel('own'),
  penalty: settings.penalty,
  // The next file is often more of the same measurements.
  model: settings.data === 'own' ? settings.model : null,
  auto: true,
});
