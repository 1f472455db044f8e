import { useId, useState, type ReactNode } from 'react';
import {
  CIPHER_MENU,
  CIPHERS,
  COMMONEST_CIPHER,
  type CipherId,
} from '../../../core/decode/ciphers';
import { messageOf } from '../../../core/input-error';
import { checkMessageLength, LIMITS } from '../../../core/limits';
import {
  ciphertextOf,
  type PuzzleAnswer,
} from '../../../core/decode/worksheet/puzzle/encipherment';
import { warningForSetter } from '../../../core/decode/worksheet/puzzle/warning';
import { createRandom } from '../../../core/random';
import { editPuzzle } from '../../../state/decode/message';
import { Chips } from '../../../ui/controls/Chips';
import { Notice } from '../../../ui/feedback/Notice';
import { Select } from '../../../ui/controls/Select';
import { useTextEdits } from '../../../ui/controls/use-text-edits';
import { useSettings, useSettingsStore } from '../../../figures/shared/settings-context';
import './setter.css';
import { useSetPuzzle } from './use-set-puzzle';

const LONGEST_LINE = 200;

function withRandomKey(cipher: CipherId): Pick<PuzzleAnswer, 'cipher' | 'key'> {
  const [seed] = crypto.getRandomValues(new Uint32Array(1));
  return { cipher, key: CIPHERS[cipher].keys.draw(createRandom(seed, 'encipher')) };
}

/** Writes the message box as the user types, which makes the true text known. */
export default function Encipherer(): ReactNode {
  const settings = useSettingsStore();
  const id = useId();
  const held = useSettings((inputs) => inputs.plain);
  const enciphered = useSettings((inputs) => inputs.enciphered);
  const known = useSetPuzzle();
  // The answer to someone else's puzzle is not for this form to show.
  const puzzle = held ? known : undefined;
  const [fault, setFault] = useState('');
  const [form, setForm] = useState<PuzzleAnswer>(() => ({
    layout: 'words',
    ...withRandomKey(COMMONEST_CIPHER),
    ...(puzzle?.answer ?? enciphered),
    plain: held,
  }));

  // Restore and Back bring a puzzle from outside. A message without one leaves the form alone.
  const [last, setLast] = useState({ held, enciphered });
  if (held !== last.held || enciphered !== last.enciphered) {
    setLast({ held, enciphered });
    const isOtherKey = !enciphered || enciphered !== last.enciphered;
    if (held) setForm({ ...form, ...(isOtherKey && puzzle?.answer), plain: held });
  }

  function write(answer: PuzzleAnswer, selected: number): void {
    const { plain, ...how } = answer;
    const text = ciphertextOf(answer);
    checkMessageLength(text);
    if (plain === '') {
      if (!held) settings.change({ enciphered: how });
      return;
    }
    // Unless the box showed the text that is held, it takes the place of all of it.
    const overwritten = form.plain === held ? selected : held.length;
    const { title = '', hint = '' } = puzzle ?? {};
    editPuzzle(settings, { plain, text, enciphered: how, title, hint }, overwritten);
  }

  function edit(changes: Partial<PuzzleAnswer>, selected: number = 0): void {
    const next = { ...form, ...changes };
    const attempt = (step: () => void): string => {
      try {
        step();
        return '';
      } catch (error) {
        return messageOf(error);
      }
    };
    if (next.plain.length <= LIMITS.messageCharacters) setForm(next);
    const refusal = attempt(() => (checkMessageLength(next.plain), write(next, selected)));
    setFault(refusal);
    // A half-typed key leaves the last whole one in use, so the plain text is still kept.
    if (refusal && enciphered && next.plain !== form.plain)
      attempt(() => write({ ...enciphered, plain: next.plain }, selected));
  }
  const plainEdits = useTextEdits((plain, selected) => edit({ plain }, selected));

  function line(name: 'title' | 'hint', label: string): ReactNode {
    const { text = '', title = '', hint = '' } = puzzle ?? {};
    return (
      <span className="field wide">
        <label htmlFor={id + name}>{label}</label>
        <input
          id={id + name}
          type="text"
          maxLength={LONGEST_LINE}
          disabled={!puzzle}
          value={puzzle?.[name] ?? ''}
          onChange={(event) => settings.change({ text, title, hint, [name]: event.target.value })}
        />
      </span>
    );
  }
  const warning = puzzle && warningForSetter(puzzle.answer);
  return (
    <div className="stack card encipherer">
      <textarea
        aria-label="Plain text"
        placeholder="Type plain text, and it is enciphered below"
        value={form.plain}
        {...plainEdits}
      />
      <div className="row">
        <Select
          label="Cipher"
          value={form.cipher}
          options={CIPHER_MENU}
          onChange={(cipher) => edit(withRandomKey(cipher))}
        />
        <Chips
          label="Layout"
          value={form.layout}
          options={[
            ['words', 'Word breaks'],
            ['groups', 'Groups of five'],
          ]}
          onChange={(layout) => edit({ layout })}
        />
      </div>
      <div className="row">
        <span className="field wide">
          <label htmlFor={id}>Secret key</label>
          <input
            id={id}
            type="text"
            className="mono"
            autoComplete="off"
            autoCapitalize="none"
            spellCheck={false}
            value={form.key}
            onChange={(event) => edit({ key: event.target.value })}
          />
        </span>
        <button onClick={() => edit(withRandomKey(form.cipher))}>Random key</button>
      </div>
      <p className="aside">The key may be {CIPHERS[form.cipher].keys.forms}.</p>
      {fault && <Notice tone="error" message={fault} />}
      <div className="row">
        {line('title', 'Title')}
        {line('hint', 'Hint line')}
      </div>
      <div className="row">
        <p className="aside wide">To send it, use “Copy without answer” at the top of the page.</p>
        <button disabled={!puzzle || fault !== ''} onClick={() => print()}>
          Print
        </button>
      </div>
      {/* It changes with each keystroke, so it must not interrupt as an alert would. */}
      <div role="status">{warning && !fault && <Notice tone="info" message={warning} />}</div>
    </div>
  );
}
