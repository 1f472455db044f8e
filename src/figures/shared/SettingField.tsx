import { useId, useState, type ReactNode } from 'react';
import { messageOf } from '../../core/input-error';
import { codecOf, SETTINGS, type SettingName } from '../../state/settings/setting-table';
import { useSettings, useSettingsStore } from './settings-context';

interface Props {
  name: SettingName;
  label: string;
  /** What an empty box stands for. */
  placeholder?: string;
}

interface Draft {
  text: string;
  value: unknown;
  /** The setting before this text was begun. */
  before: unknown;
  fault?: string;
}

/** A text box that reads a setting as a link does. What is not valid yet is kept, and explained. */
export function SettingField({ name, label, placeholder }: Props): ReactNode {
  const store = useSettingsStore();
  const id = useId();
  const value = useSettings((settings) => settings[name]);
  const [draft, setDraft] = useState<Draft>();
  const codec = codecOf(name);

  // A draft lapses once something else, such as a slider, changes the setting.
  const shown = draft?.value === value ? draft : undefined;

  function edit(text: string): void {
    const continues = shown && (text.startsWith(shown.text) || shown.text.startsWith(text));
    const before = continues ? shown.before : value;
    // Each keystroke takes effect, so a text that cannot be read must undo what its beginning set.
    let next = before;
    let fault: string | undefined;
    try {
      if (text.trim() !== '') next = codec.read([text]);
      else if (SETTINGS[name].default === null) next = null;
    } catch (error) {
      fault = messageOf(error);
    }
    if (next !== value) store.change({ [name]: next });
    setDraft({ text, value: store.getState()[name], before, fault });
  }

  return (
    <span className="field">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        type="text"
        autoComplete="off"
        placeholder={placeholder}
        value={shown?.text ?? codec.write(value).join()}
        aria-invalid={shown?.fault !== undefined}
        onChange={(event) => edit(event.target.value)}
        onBlur={() => shown?.fault || setDraft(undefined)}
      />
      {shown?.fault && <span role="alert">{shown.fault}</span>}
    </span>
  );
}
