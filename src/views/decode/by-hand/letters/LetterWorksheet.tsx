import { useMemo, useState, type ReactNode } from 'react';
import { isSolved, readGuesses } from '../../../../core/decode/worksheet/by-hand/guesses';
import type { LetterSheet } from '../../../../core/decode/worksheet/by-hand/letter-sheet';
import { sheetFor } from '../../../../state/decode/letter-attempt';
import type { Solution } from '../../../../state/decode/solution';
import { useChange, useSettings } from '../../../../figures/shared/settings-context';
import { useDecodeStore, useLetterAttempt } from '../../../../figures/decode/context';
import { Frame } from '../Frame';
import { useSolution } from '../use-solution';
import { LetterBoxes } from './LetterBoxes';
import { LetterCounts } from './LetterCounts';
import './letters.css';
import { reportOn } from './report';

interface Props {
  solution: Solution | null | undefined;
  sheet: LetterSheet;
  /** What is said when there is nothing else to report. */
  note: string;
}

function Filling({ solution, sheet, note }: Props): ReactNode {
  const attempt = useDecodeStore().letterAttempt;
  const { earlier, feedback } = useLetterAttempt();
  const pairs = useSettings((settings) => settings.guess);
  const [selected, setSelected] = useState<string>();
  const guesses = readGuesses(pairs, sheet);
  const canHelp = sheet.truth.size > 0;
  const lit = selected ?? (feedback && 'hinted' in feedback ? feedback.hinted : undefined);
  const shared = { sheet, guesses, selected: lit };
  const sharing = sheet.isHomophonic ? ' Several symbols may stand for one letter.' : '';
  return (
    <Frame
      solution={solution}
      help={`Type a letter, and it fills every place of that symbol.${sharing}`}
      report={reportOn(sheet, guesses, feedback, solution?.isSure ?? false) || note}
      isSolved={isSolved(sheet, guesses)}
      onHint={canHelp ? (): void => attempt.hint(sheet) : undefined}
      onCheck={canHelp ? (): void => attempt.check(sheet) : undefined}
      tools={
        <>
          <button disabled={earlier.length === 0} onClick={attempt.undo}>
            Undo
          </button>
          <button disabled={guesses.size === 0} onClick={attempt.clear}>
            Start again
          </button>
        </>
      }
    >
      <div className="letter-worksheet">
        <LetterBoxes {...shared} onSelect={setSelected} />
        <LetterCounts {...shared} />
      </div>
    </Frame>
  );
}

/** Every message opens on this, since a worksheet that suited its cipher would give the kind away. */
export function LetterWorksheet(): ReactNode {
  const solution = useSolution();
  const change = useChange();
  const text = useSettings((settings) => settings.text);
  const symbols = useSettings((settings) => settings.symbols);
  const hints = useSettings((settings) => settings.hints);
  const { sheet, codes } = useMemo(
    () => sheetFor({ text, symbols }, solution),
    [text, symbols, solution],
  );
  const note = codes.length > 0 && hints > 0 ? `The code: ${codes.join(', then ')}.` : '';
  if (sheet && (codes.length === 0 || hints > 0))
    return <Filling solution={solution} sheet={sheet} note={note} />;
  if (codes.length === 0)
    return <Frame solution={solution} help="Paste a message. Its answer stays covered." />;
  return (
    <Frame
      solution={solution}
      help="This message is in a code that does not fit letter boxes. A hint names it."
      report={note}
      onHint={() => change({ hints: Math.max(hints, 1) })}
    />
  );
}
