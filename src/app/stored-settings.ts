import * as v from 'valibot';
import { codecOf, SETTING_NAMES, type Settings } from '../state/setting-table';
import { readSettings } from './link';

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

/** Throws if the record is corrupt. A single bad setting costs only itself. */
export function decodeSettings(json: string): {
  settings: Partial<Settings>;
  link: string;
  isWhole: boolean;
} {
  const stored = v.parse(StoredSettings, JSON.parse(json));
  const { settings, faults } = readSettings(SETTING_NAMES, (name) => stored.settings[name] ?? []);
  return { settings, link: stored.link, isWhole: faults.length === 0 };
}
