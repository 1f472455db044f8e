import { useEffect, useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { sum } from '../../../../core/arrays';
import { applyKey, type Key } from '../../../../core/decode/ciphers/substitution/key';
import { LATIN } from '../../../../core/decode/language/alphabet';
import { FailureNotice } from '../../../../figures/shared/FailureNotice';
import { CHAPTER_MESSAGE } from '../../../../state/messages';
import type { WordScoresStore } from '../../../../state/word-scores';
import { formatFixed } from '../../../../ui/format';
import { NEAR_KEY, swapped } from './near-key';
import './swap-letters.css';

interface Props {
  store: WordScoresStore;
  cipherKey: Key;
  onChange(key: Key): void;
}

const { text, plain } = CHAPTER_MESSAGE;
const CIPHER_WORDS = text.split(' ');

/** A key to change by hand, and the score of each word that it gives. */
export function SwapLetters({ store, cipherKey, onChange }: Props): ReactNode {
  const [held, setHeld] = useState<number>();
  const { words, failure } = useStore(store.scores);
  const reading = applyKey(text, cipherKey);
  useEffect(() => store.activate(), [store]);
  useEffect(() => store.score(reading), [store, reading]);

  function pick(letter: number): void {
    if (held !== undefined) onChange(swapped(cipherKey, held, letter));
    setHeld(held === undefined ? letter : undefined);
  }

  function restart(): void {
    setHeld(undefined);
    onChange(NEAR_KEY);
  }

  return (
    <div className="swap-letters">
      <div className="row">
        <span className="aside">
          {held === undefined
            ? 'Pick two tiles to swap.'
            : `Swap “${LATIN[cipherKey[held]]}” with which?`}
        </span>
        <button onClick={restart}>Start again</button>
      </div>
      <div className="tiles" role="group" aria-label="The key">
        {Array.from(LATIN, (letter, code) => (
          <button
            key={letter}
            className={text.includes(letter) ? 'used' : undefined}
            aria-label={`${letter} is read as ${LATIN[cipherKey[code]]}`}
            aria-pressed={held === code}
            onClick={() => pick(code)}
          >
            <span>{letter}</span>
            <b>{LATIN[cipherKey[code]]}</b>
          </button>
        ))}
      </div>
      <FailureNotice failure={failure} onRetry={() => store.score(reading)} />
      {words && (
        <div className="word-scores" aria-live="polite" aria-atomic="true">
          {words.map(({ word, score, isKnown }, i) => (
            <div key={i} className={isKnown ? undefined : 'not-a-word'}>
              <code className="aside">{CIPHER_WORDS[i]}</code>
              <code>{word}</code>
              <span className="loss" style={{ width: `${-2.7 * score}%` }}>
                {!isKnown && 'unknown'}
              </span>
              <span>{formatFixed(score, 1)}</span>
            </div>
          ))}
          <p>
            {reading === plain && 'That is the true message. '}
            <b>Score {formatFixed(sum(words.map(({ score }) => score)), 1)}</b>
          </p>
        </div>
      )}
    </div>
  );
}
