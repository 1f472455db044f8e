import { create } from 'zustand';
import { notify } from '../state/notices';
import { SETTING_NAMES } from '../state/setting-table';
import { change, useSettings } from '../state/settings';
import { readLink, writeLink, type View } from './link';
import { restoreSettings, saveSettings } from './storage';

export const useView = create<View>(() => 'decode');

const WRITE_DELAY_MS = 250;
/** Changes to the same settings this close together, as in typing or dragging, are one step back. */
const GESTURE_MS = 1_500;

let timer: ReturnType<typeof setTimeout> | undefined;
let gesture = { names: '', at: 0 };
let startsEntry = false;
let shown = '';

function writeAddress(): void {
  clearTimeout(timer);
  timer = undefined;
  shown = writeLink(useView.getState(), useSettings.getState());
  if (shown !== location.hash) history[startsEntry ? 'pushState' : 'replaceState'](null, '', shown);
  startsEntry = false;
  saveSettings();
}

function openAddress(keepsSettings: boolean): void {
  const { view, settings, faults } = readLink(location.hash);
  if (!keepsSettings) change(settings);
  useView.setState(view, true);
  notify(
    'link',
    faults.length > 0
      ? { message: `This link could not be followed in full. ${faults.join(' ')}` }
      : null,
  );
  gesture = { names: '', at: 0 };
  startsEntry = false;
  writeAddress();
}

export function goTo(view: View): void {
  if (timer) writeAddress();
  useView.setState(view, true);
  startsEntry = true;
  writeAddress();
}

/** Keeps the address, the history and storage in step with the settings. */
export function startNavigation(): void {
  // After a reload, storage may be a moment newer than the address.
  openAddress(restoreSettings() === location.hash);
  addEventListener('hashchange', () => location.hash !== shown && openAddress(false));
  addEventListener('pagehide', () => timer && saveSettings());
  useSettings.subscribe((inputs, before) => {
    const names = SETTING_NAMES.filter((name) => inputs[name] !== before[name]).join();
    if (!names) return;
    startsEntry ||= names !== gesture.names || performance.now() - gesture.at > GESTURE_MS;
    gesture = { names, at: performance.now() };
    // A pending write must not land on an address that the user has since opened.
    timer ??= setTimeout(() => location.hash === shown && writeAddress(), WRITE_DELAY_MS);
  });
}
