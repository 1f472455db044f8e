import { useId, useState, type ReactNode } from 'react';
import {
  applyKey,
  caesarKey,
  parseKey,
  randomKey,
  type Key,
} from '../../../core/ciphers/substitution/key';
import { InputError, messageOf } from '../../../core/input-error';
import { checkMessageLength, LIMITS } from '../../../core/limits';
import { createRandom } from '../../../core/random';
import { editPuzzle } from '../../../state/decode/message';
import { Chips } from '../../../ui/Chips';
import { Notice } from '../../../ui/Notice';
import { useTextEdits } from '../../../ui/use-text-edits';
import { useSettings, useSettingsStore } from '../../shared/settings-context';

interface Form {
  plain: string;
  method: 'random' | 'caesar' | 'own';
  seed: number;
  shift: string;
  alphabet: string;
}

const freshSeed = (): number => crypto.getRandomValues(new Uint32Array(1))[0];

function keyOf({ method, seed, shift, alphabet }: Form): Key {
  if (method === 'random') return randomKey(createRandom(seed, 'encipher'));
  if (method === 'own') return parseKey(alphabet);
  if (!/^\s*[-+]?\d{1,9}\s*$/.test(shift))
    throw new InputError('The shift must be a whole number.');
  return caesarKey(Number(shift));
}

/** Writes the message box as the user types, which makes the true text known. */
export function Encipherer(): ReactNode {
  const settings = useSettingsStore();
  const id = useId();
  const [fault, setFault] = useState('');
  const [form, setForm] = useState<Form>(() => ({
    plain: settings.getState().plain,
    method: 'random',
    seed: freshSeed(),
    shift: '1',
    alphabet: 'zebra',
  }));

  const [key, setKey] = useState(() => keyOf(form));

  // Restore and Back bring a plain text from outside. A message without one leaves the box alone.
  const held = useSettings((inputs) => inputs.plain);
  const [lastHeld, setLastHeld] = useState(held);
  if (held !== lastHeld) {
    setLastHeld(held);
    if (held) setForm({ ...form, plain: held });
  }

  function edit(changes: Partial<Form>, selected: number = 0): void {
    const next = { ...form, ...changes };
    let latestKey = key;
    try {
      checkMessageLength(next.plain);
      setForm(next);
      setKey((latestKey = keyOf(next)));
      setFault('');
    } catch (error) {
      setFault(messageOf(error));
    }
    // Unless the box showed the text that is held, it takes the place of all of it.
    const overwritten = form.plain === held ? selected : held.length;
    // A half-typed key leaves the last whole one in use, so the plain text is still kept.
    if (next.plain && next.plain.length <= LIMITS.messageCharacters)
      editPuzzle(
        settings,
        { plain: next.plain, text: applyKey(next.plain, latestKey) },
        overwritten,
      );
  }
  const plainEdits = useTextEdits((plain, selected) => edit({ plain }, selected));

  const field = (name: 'shift' | 'alphabet', label: string): ReactNode => (
    <span className="field">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        type="text"
        value={form[name]}
        onChange={(event) => edit({ [name]: event.target.value })}
      />
    </span>
  );
  return (
    <div className="stack card">
      <textarea
        aria-label="Plain text"
        placeholder="Type plain text, and it is enciphered below"
        value={form.plain}
        {...plainEdits}
      />
      <div className="row">
        <Chips
          label="Key"
          value={form.method}
          options={[
            ['random', 'Random key'],
            ['caesar', 'Caesar'],
            ['own', 'Own key'],
          ]}
          onChange={(method) => edit({ method })}
        />
        {form.method === 'random' && (
          <button onClick={() => edit({ seed: freshSeed() })}>Shuffle</button>
        )}
        {form.method === 'caesar' && field('shift', 'Shift')}
        {form.method === 'own' && field('alphabet', 'Keyword, or all 26 letters')}
      </div>
      <p className="aside">
        To send it as a puzzle, use “Copy without answer” at the top of the page.
      </p>
      {fault && <Notice tone="error" message={fault} />}
    </div>
  );
}
