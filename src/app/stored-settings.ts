import * as v from 'valibot';
import { codecOf, SETTING_NAMES, SETTINGS, type Settings } from '../state/setting-table';
import { readLink, readSettings } from './link';
import { VERSION_1_DEFAULTS } from './version-1';

export const SETTINGS_KEY = 'ridgewalk.settings';

const StoredSettings = v.object({
  version: v.literal(1),
  /** The address at the time of saving, by which a reload is told from a newly opened link. */
  link: v.string(),
  settings: v.record(v.string(), v.array(v.string())),
});

export function encodeSettings(settings: Settings, link: string): string {
  const texts = SETTING_NAMES.map((name) => [name, codecOf(name).write(settings[name])]);
  const stored: v.InferOutput<typeof StoredSettings> = {
    version: 1,
    link,
    settings: Object.fromEntries(texts),
  };
  return JSON.stringify(stored);
}

/** For a record from before there was a choice of score. */
function withScore(settings: Partial<Settings>, isRunReloaded: boolean): Partial<Settings> {
  if (isRunReloaded) return { ...settings, score: VERSION_1_DEFAULTS.score };
  const { text, plain, clue, symbols, spacing, temperature } = settings;
  const isUntouched =
    text === VERSION_1_DEFAULTS.text && !(plain || clue?.length || symbols || spacing);
  return {
    ...settings,
    ...(isUntouched && { text: SETTINGS.text.usual }),
    // A temperature was chosen for the book's score, and would not suit another.
    score: temperature ? 'chapter' : 'context',
  };
}

/** `address` is the one being opened. Throws if the record is corrupt. A single bad setting costs only itself. */
export function decodeSettings(
  json: string,
  address: string,
): {
  settings: Partial<Settings>;
  link: string;
  isWhole: boolean;
} {
  const stored = v.parse(StoredSettings, JSON.parse(json));
  const { settings, faults } = readSettings(SETTING_NAMES, (name) => stored.settings[name] ?? []);
  const isRunReloaded = address === stored.link && 'score' in readLink(address).settings;
  return {
    settings: 'score' in stored.settings ? settings : withScore(settings, isRunReloaded),
    link: stored.link,
    isWhole: faults.length === 0,
  };
}
