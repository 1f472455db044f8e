import { isEqual } from 'es-toolkit';
import { quote } from '../core/input-error';
import { openingMethods } from '../state/settings/opening-methods';
import {
  ATTEMPT_SETTINGS,
  CURVE_SETTINGS,
  readSettings,
  SETTING_NAMES,
  SETTINGS,
  toQuery,
  defaultSettings,
  type ReadSettings,
  type SettingName,
  type Settings,
} from '../state/settings/setting-table';
import { VERSION_1_DEFAULTS } from './version-1';

export const VIEWS = { decode: 'Decode', ridge: 'Ridge', optimizers: 'Optimizers', learn: 'Learn' };
export type View = keyof typeof VIEWS;

/** A link without `v` is of version 1. */
const LINK_VERSION = 2;
/** These change only what is shown, or are empty unless the user gives them. */
const WRITTEN_UNLESS_DEFAULT: SettingName[] = [
  'plain',
  'enciphered',
  'sealed',
  'title',
  'hint',
  'covered',
  ...ATTEMPT_SETTINGS,
  'clue',
  'cipher',
  'key',
  'harder',
  'race-as-pasted',
  'pace',
  'auto',
  'as',
  'na',
  'omit',
  'additions',
  ...CURVE_SETTINGS,
  'measure',
  'by',
];

const inScope = (view: View): SettingName[] =>
  SETTING_NAMES.filter((name) => SETTINGS[name].scope === view);

/** The settings that a view shows. A formula or a table is hidden while another problem is chosen. */
function namesIn(view: View, problem: Settings['problem'] | undefined): SettingName[] {
  const own = inScope(view).filter((name) =>
    name === 'formula'
      ? problem === 'formula'
      : !CURVE_SETTINGS.includes(name) || problem === 'fit',
  );
  if (view === 'optimizers' && problem === 'fit') return [...own, 'data', 'noise', 'sample'];
  return view === 'optimizers' && problem === 'ridge' ? [...own, ...inScope('ridge')] : own;
}

/** A link with settings stands for its version's defaults plus its own. A bare one changes only the view. */
export function readLink(hash: string): ReadSettings & { view: View; section?: string } {
  const [, route, query = ''] = /^#?\/?([^?]*?)\/?(?:\?(.*))?$/s.exec(hash) ?? [];
  const section = /^learn\/(.+)/s.exec(route)?.[1];
  if (section) return { view: 'learn', section, settings: {}, faults: [] };
  const view = (route || 'decode') as View;
  if (!Object.hasOwn(VIEWS, view)) {
    return { view: 'decode', settings: {}, faults: [`There is no view called ${quote(route)}.`] };
  }
  const params = new URLSearchParams(query);
  const known = [...inScope(view), ...(view === 'optimizers' ? inScope('ridge') : [])];
  const { settings, faults } = readSettings(known, (name) => params.getAll(name));
  const version = Number(params.get('v'));
  if (version > LINK_VERSION) faults.push('It was made by a newer Ridgewalk.');
  const stranger = [...params.keys()].find(
    (name) => name !== 'v' && name !== 'embed' && !known.includes(name as SettingName),
  );
  if (stranger !== undefined) faults.push(`This view has no setting called ${quote(stranger)}.`);
  if (Object.keys(settings).length === 0) return { view, settings, faults };
  const defaults: Partial<Settings> =
    version >= 2
      ? {
          ...defaultSettings(known),
          methods: openingMethods(settings.problem ?? SETTINGS.problem.default),
          // In a link that is silent about it, gradient descent has always had momentum.
          momentum: VERSION_1_DEFAULTS.momentum,
          ...(settings.problem === 'fit' && { data: 'decay', momentum: 0 }),
        }
      : VERSION_1_DEFAULTS;
  const whole = { ...defaults, ...settings };
  const carried = namesIn(view, whole.problem).map((name) => [name, whole[name]]);
  return { view, settings: { ...Object.fromEntries(carried), ...settings }, faults };
}

export function writeLink(view: View, settings: Settings, section?: string): string {
  if (view === 'learn') return section ? `#/learn/${section}` : '#/learn';
  const names = namesIn(view, settings.problem).filter(
    (name) =>
      !WRITTEN_UNLESS_DEFAULT.includes(name) || !isEqual(settings[name], SETTINGS[name].default),
  );
  const params = new URLSearchParams([['v', String(LINK_VERSION)], ...toQuery(names, settings)]);
  // Messaging apps cut a link at a closing "." or "*", but "%20" and "," they leave alone.
  const query = params.toString().replaceAll('+', '%20').replaceAll('%2C', ',');
  return `#/${view}?${query.replace(/[.,*]$/, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`)}`;
}
