import { InputError, quote } from '../core/input-error';
import {
  codecOf,
  isSame,
  SETTING_NAMES,
  SETTINGS,
  usualSettings,
  type SettingName,
  type Settings,
} from '../state/setting-table';
import { VERSION_1_DEFAULTS } from './version-1';

export const VIEWS = { decode: 'Decode', ridge: 'Ridge', optimizers: 'Optimizers' };
export type View = keyof typeof VIEWS;

export interface ReadSettings {
  settings: Partial<Settings>;
  /** One sentence for each part that had to be ignored. */
  faults: string[];
}

/** A link without `v` is of version 1. */
const LINK_VERSION = 2;
/** These change only what is shown, or are empty unless the user gives them. */
const WRITTEN_IF_UNUSUAL: SettingName[] = [
  'plain',
  'covered',
  'clue',
  'race-as-pasted',
  'pace',
  'measure',
  'by',
];

const decidesResult = (name: SettingName, { problem }: Settings): boolean =>
  name === 'formula' ? problem === 'formula' : !WRITTEN_IF_UNUSUAL.includes(name);

function namesIn(view: View, problem: Settings['problem']): SettingName[] {
  const own = SETTING_NAMES.filter((name) => SETTINGS[name].scope === view);
  return view === 'optimizers' && problem === 'ridge'
    ? [...own, ...namesIn('ridge', problem)]
    : own;
}

export function readSettings(
  names: SettingName[],
  textsOf: (name: string) => string[],
): ReadSettings {
  const settings: Record<string, unknown> = {};
  const faults: string[] = [];
  for (const name of names) {
    const texts = textsOf(name);
    try {
      if (texts.length > 0) settings[name] = codecOf(name).read(texts);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(`Its ${name} was ignored: ${error.message}`);
    }
  }
  return { settings, faults };
}

/** A link with settings stands for its version's defaults plus its own. A bare one changes only the view. */
export function readLink(hash: string): ReadSettings & { view: View } {
  const [, route, query = ''] = /^#?\/?([^?]*?)\/?(?:\?(.*))?$/s.exec(hash) ?? [];
  const view = (route || 'decode') as View;
  if (!Object.hasOwn(VIEWS, view)) {
    return { view: 'decode', settings: {}, faults: [`There is no view called ${quote(route)}.`] };
  }
  const params = new URLSearchParams(query);
  const known = namesIn(view, 'ridge');
  const { settings, faults } = readSettings(known, (name) => params.getAll(name));
  const version = Number(params.get('v'));
  if (version > LINK_VERSION) faults.push('It was made by a newer Ridgewalk.');
  const stranger = [...params.keys()].find(
    (name) => name !== 'v' && !known.includes(name as SettingName),
  );
  if (stranger !== undefined) faults.push(`This view has no setting called ${quote(stranger)}.`);
  if (Object.keys(settings).length === 0) return { view, settings, faults };
  const defaults: Partial<Settings> = version >= 2 ? usualSettings(known) : VERSION_1_DEFAULTS;
  const whole = { ...defaults, ...settings };
  const carried = namesIn(view, whole.problem ?? 'ridge').map((name) => [name, whole[name]]);
  return { view, settings: { ...Object.fromEntries(carried), ...settings }, faults };
}

export function writeLink(view: View, settings: Settings): string {
  const params = new URLSearchParams({ v: String(LINK_VERSION) });
  for (const name of namesIn(view, settings.problem)) {
    if (!decidesResult(name, settings) && isSame(settings[name], SETTINGS[name].usual)) continue;
    for (const text of codecOf(name).write(settings[name])) params.append(name, text);
  }
  // Messaging apps cut a link at a closing "." or "*", but "%20" and "," they leave alone.
  const query = params.toString().replaceAll('+', '%20').replaceAll('%2C', ',');
  return `#/${view}?${query.replace(/[.,*]$/, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`)}`;
}
