import { useMemo, type ReactNode } from 'react';
import { shownName } from '../../../../core/decode/message/message';
import type { Answer } from '../../../../core/decode/solver/answer';
import { wordsOf } from '../../../../core/decode/worksheet/words';
import { useDecodeStore, useWorksheet } from '../../../../figures/decode/context';
import { useSettings } from '../../../../figures/shared/settings-context';
import { clueSheet } from '../../../../state/decode/worksheet/sheets';
import { reveal } from '../../../../ui/reveal';
import { Editor } from '../editor/Editor';

const MOST_LETTERS = 300;

/**
 * The answer above its ciphertext, as on paper. The row of letters is for those without a keyboard,
 * so Tab passes over it.
 */
export function ClueEditor({ answer }: { answer: Answer }): ReactNode {
  const { write, select } = useDecodeStore().worksheet;
  const selected = useWorksheet((worksheet) => worksheet.selected);
  const clues = useSettings((settings) => settings.clue);
  const sheet = useMemo(() => clueSheet(answer, clues), [answer, clues]);
  const marks = new Map(
    answer.symbols
      .filter(({ isPinned, isSure }) => isPinned || !isSure)
      .map(({ symbol, isPinned }) => [
        shownName(answer.message, symbol),
        isPinned ? 'pinned' : 'doubtful',
      ]),
  );
  const pin = (cell: string, letter: string): void => {
    if (write(sheet, new Map([[cell, letter]]))) select(undefined);
  };
  return (
    <>
      <Editor
        sheet={sheet}
        {...wordsOf(sheet, answer.best.gaps, MOST_LETTERS)}
        layout="compact"
        label="Worksheet. Type a letter to pin it"
        marks={marks}
        inputMode="none"
      />
      {selected !== undefined && sheet.cells.has(selected) && (
        <div
          ref={reveal}
          className="row card picker"
          role="group"
          aria-label={`Pin ${selected} to a letter`}
        >
          <p>
            Pin <b className="mono">{selected}</b> to
          </p>
          {sheet.values.map((letter) => (
            <button
              key={letter}
              className={letter === sheet.filling.get(selected) ? 'primary mono' : 'mono'}
              tabIndex={-1}
              onClick={() => pin(selected, letter)}
            >
              {letter}
            </button>
          ))}
          {marks.get(selected) === 'pinned' && (
            <button tabIndex={-1} onClick={() => pin(selected, '')}>
              Unpin
            </button>
          )}
          <button tabIndex={-1} onClick={() => select(undefined)}>
            Close
          </button>
        </div>
      )}
    </>
  );
}
