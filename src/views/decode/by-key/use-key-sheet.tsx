import { useMemo } from 'react';
import { formOf } from '../../../core/decode/worksheet/by-key/attempt';
import { readerOf } from '../../../core/decode/worksheet/by-key/reading';
import { keyAnswerOf } from '../../../state/decode/key-work';
import type { Solution } from '../../../state/decode/solution';
import { Notice } from '../../../ui/feedback/Notice';
import { useSettings } from '../../../figures/shared/settings-context';
import type { Sheet } from '../by-hand/Frame';
import { useDecodeStore, useKeyWork } from '../../../figures/decode/context';
import './by-key.css';
import { KeyInputs } from './KeyInputs';

/**
 * The letter worksheet, or the key's if the user tries a kind that has one. The choice is the user's
 * alone, since a worksheet that suited the answer would give its kind away.
 */
export function useKeySheet(solution: Solution | null | undefined, letters: Sheet): Sheet {
  const { keyWork } = useDecodeStore();
  const { earlier, report, wrong } = useKeyWork();
  const text = useSettings((settings) => settings.text);
  const attempt = useSettings((settings) => settings['guess-key']);
  const isTrying = attempt !== null;
  const read = useMemo(() => {
    if (!isTrying) return undefined;
    return readerOf({
      cryptogram: solution?.answer?.parse ?? { text, clues: [] },
      variant: solution?.answer?.cipher?.variant,
      answer: solution ? keyAnswerOf(solution) : undefined,
    });
  }, [isTrying, solution, text]);
  const reading = useMemo(() => attempt && read?.(attempt), [attempt, read]);
  const help = solution && {
    onHint: (): void => keyWork.hint(solution),
    onCheck: (): void => keyWork.check(solution),
  };
  if (!attempt || !reading) {
    if (solution && keyAnswerOf(solution)) return { ...letters, ...help, report, isSolved: false };
    return { ...letters, report: letters.report || report };
  }

  const codes = solution?.answer?.parse.layers.map(({ description }) => description) ?? [];
  return {
    ...help,
    ...(reading.isSolved && { onHint: undefined, onCheck: undefined }),
    help: formOf(attempt.cipher).help,
    report,
    isSolved: reading.isSolved,
    tools: (
      <button disabled={earlier.length === 0} onClick={keyWork.undo}>
        Undo
      </button>
    ),
    children: (
      <div className="stack" data-testid="worksheet">
        <KeyInputs
          attempt={attempt}
          wrong={reading.isSolved ? [] : wrong}
          onChange={keyWork.try}
          onUndo={keyWork.undo}
        />
        {codes.length > 0 && (
          <p className="aside">Already undone for you: {codes.join(', then ')}.</p>
        )}
        {reading.refusal ? (
          <Notice tone="info" message={reading.refusal} />
        ) : (
          <div className="mono key-reading" data-testid="key-reading">
            {reading.words.map(({ plain, cipher }, at) => (
              <div key={at}>
                <b>{plain}</b>
                <span aria-hidden>{cipher}</span>
              </div>
            ))}
          </div>
        )}
      </div>
    ),
  };
}
