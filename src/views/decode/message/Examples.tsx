import type { ReactNode } from 'react';
import { applyKey, randomKey } from '../../../core/cipher/key';
import { letterCode } from '../../../core/language/alphabet';
import { createRandom } from '../../../core/random';
import type { ScoreId } from '../../../core/sampler/scores/catalog';
import { CHAPTER_MESSAGE, OPENING_MESSAGE } from '../../../state/messages';
import { change, useSettings } from '../../../state/settings';
import { setMessage } from './message-actions';

const RUNES = [...'ᚠᚢᚦᚨᚱᚲᚷᚹᚺᚾᛁᛃᛇᛈᛉᛊᛏᛒᛖᛗᛚᛜᛞᛟᚣᛠ'];

const enciphered = (plain: string): string => applyKey(plain, randomKey(createRandom(1, plain)));

const EXAMPLES: { name: string; text: string; score: ScoreId }[] = [
  { name: 'A sentence', text: OPENING_MESSAGE.text, score: 'context' },
  {
    name: 'Groups of five',
    text: enciphered(
      'Leave the boat under the old bridge before midnight and wait there until you see a light in the window of the house across the river',
    )
      .toUpperCase()
      .replaceAll(' ', '')
      .replace(/.{5}(?=.)/g, '$& '),
    score: 'context',
  },
  {
    name: 'Runes',
    text: enciphered(
      'whoever reads this stone has come a long way north and should turn back before the first snow',
    ).replace(/[a-z]/g, (letter) => RUNES[letterCode(letter)]),
    score: 'context',
  },
  { name: 'The book’s message', text: CHAPTER_MESSAGE.text, score: 'chapter' },
];

export function Examples(): ReactNode {
  const current = useSettings((settings) => settings.text);
  return (
    <div className="row examples" role="group" aria-label="Examples">
      <span className="aside">Examples</span>
      {EXAMPLES.map(({ name, text, score }) => (
        <button
          key={name}
          aria-pressed={text === current}
          onClick={() => {
            setMessage(text);
            change({ score });
          }}
        >
          {name}
        </button>
      ))}
    </div>
  );
}
