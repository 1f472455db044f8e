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

/** A text box that reads a setting as a link does. What is not valid yet is kept, and explained. */
export function SettingField({ name, label, placeholder }: Props): ReactNode {
  const store = useSettingsStore();
  const id = useId();
  const value = useSettings((settings) => settings[name]);
  const [draft, setDraft] = useState<{ text: string; value: unknown; fault?: string }>();
  const codec = codecOf(name);

  function edit(text: string): void {
    try {
      const isBlank = text.trim() === '';
      if (isBlank && SETTINGS[name].default !== null) return setDraft({ text, value });
      store.change({ [name]: isBlank ? null : codec.read([text]) });
      setDraft({ text, value: store.getState()[name] });
    } catch (error) {
      setDraft({ text, value, fault: messageOf(error) });
    }
  }

  // A draft lapses once something else, such as a slider, changes the setting.
  const shown = draft?.value === value ? draft : undefined;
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
