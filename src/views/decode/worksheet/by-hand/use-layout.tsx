import { useMemo, type ReactNode } from 'react';
import { formOf } from '../../../../core/decode/worksheet/key-attempt';
import { readerOf } from '../../../../core/decode/worksheet/key-reading';
import { corrections } from '../../../../core/decode/worksheet/sheet';
import { wordsOf } from '../../../../core/decode/worksheet/words';
import { useSettings } from '../../../../figures/shared/settings-context';
import type { Solution } from '../../../../state/decode/solution';
import { layoutNote } from '../../../../state/decode/worksheet/help';
import {
  codesIn,
  guessSheet,
  isStacked,
  keyAnswerOf,
  keySheet,
  lettersOf,
  type EditableSheet,
} from '../../../../state/decode/worksheet/sheets';
import { Editor } from '../editor/Editor';
import { KeyLayout } from './KeyLayout';
import { LetterCounts } from './LetterCounts';

const MOST_LETTERS = 1_000;

interface Layout {
  /** One sentence on what to do. */
  help: string;
  /** What is said when there is nothing else to report. */
  note?: string;
  sheet?: EditableSheet;
  isSolved?: boolean;
  content?: ReactNode;
}

function useLetterLayout(solution: Solution | null | undefined): Layout {
  const { text, symbols, guess, hints } = useSettings((settings) => settings);
  const { sheet: blank, codes } = useMemo(
    () => lettersOf({ text, symbols }, solution),
    [text, symbols, solution],
  );
  const looksOneToOne = useMemo(
    () => lettersOf({ text, symbols }, null).sheet?.isOneToOne ?? true,
    [text, symbols],
  );
  const opening = isStacked(solution) ? 'Already undone for you' : 'The code';
  const note = codes.length > 0 && hints > 0 ? `${opening}: ${codes.join(', then ')}.` : '';
  if (codes.length > 0 && (!blank || hints === 0))
    return {
      help: 'This message is in a code that does not fit letter boxes. A hint names it.',
      note,
    };
  if (!blank) return { help: 'Paste a message. Its answer stays covered.' };
  // Whether letters may be shared goes by the message's look, as the answer's would give its kind away.
  const sheet = guessSheet({ ...blank, isOneToOne: looksOneToOne }, guess);
  // The message's own gaps, as the spaces that the solver has put in are part of the answer.
  const { gaps } = blank.message;
  return {
    help: 'Type a letter, and it fills every place of that symbol.',
    note,
    sheet,
    isSolved: sheet.answers[0]?.size > 0 && corrections(sheet).size === 0,
    content: (
      <div className="letter-worksheet">
        <div data-testid="worksheet">
          <Editor
            sheet={sheet}
            {...wordsOf(blank, gaps, MOST_LETTERS)}
            layout={gaps.slice(1, -1).some((gap) => /\s/.test(gap)) ? 'words' : 'unspaced'}
            label="Worksheet. Type the letter that each symbol stands for"
          />
        </div>
        <LetterCounts sheet={sheet} />
      </div>
    ),
  };
}

function useKeyLayout(solution: Solution | null | undefined): Layout | undefined {
  const { text, 'guess-key': attempt } = useSettings((settings) => settings);
  const answer = useMemo(() => (solution ? keyAnswerOf(solution) : undefined), [solution]);
  const read = useMemo(() => {
    const cryptogram = solution?.answer?.parse ?? { text, clues: [] };
    return readerOf({ cryptogram, variant: solution?.answer?.cipher?.variant, answer });
  }, [solution, text, answer]);
  const reading = useMemo(() => attempt && read(attempt), [attempt, read]);
  if (!attempt || !reading) return undefined;
  // Any key that gives the plaintext is right, so no cell of it stays marked as wrong.
  const sheet = keySheet(attempt, reading.isSolved ? undefined : answer);
  return {
    help: formOf(attempt.cipher).help,
    sheet,
    isSolved: reading.isSolved,
    content: <KeyLayout {...{ sheet, attempt, reading }} codes={codesIn(solution)} />,
  };
}

/**
 * The key's layout if the user tries a kind of cipher that has a form for its key, and otherwise the
 * letters'. The choice is the user's alone, since a layout that suited the answer would give its kind away.
 */
export function useLayout(solution: Solution | null | undefined): Layout {
  const hints = useSettings((settings) => settings.hints);
  const letters = useLetterLayout(solution);
  const layout = useKeyLayout(solution) ?? letters;
  if (hints > 0) return { ...layout, note: `${layout.note ?? ''} ${layoutNote(solution)}`.trim() };
  // Either layout would show the text under the outer key, and so give that key away.
  return isStacked(solution)
    ? { help: 'This message is under two ciphers. A hint takes off the outer one.' }
    : layout;
}
