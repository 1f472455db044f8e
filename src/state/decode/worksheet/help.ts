// Hints and checks: all that is ever told of a covered answer. Both go from coarse to fine: the
// code or outer cipher, the kind of cipher, the size of its key, and then the cells.
import { CIPHERS } from '../../../core/decode/ciphers';
import { FALSE_BREAKS } from '../../../core/decode/ciphers/stage';
import { attemptAt, formOf, withKind } from '../../../core/decode/worksheet/key-attempt';
import { bestHint, corrections, repeats, type Sheet } from '../../../core/decode/worksheet/sheet';
import type { Inputs } from '../../settings/inputs';
import type { Solution } from '../solution';
import { codesIn, isStacked, keyAnswerOf, type EditableSheet, type Work } from './sheets';

type Progress = Pick<Inputs, 'guess-key' | 'hints'>;

interface Hint {
  report: string;
  work: Work;
  cell?: string;
}

const listOf = (items: string[]): string => new Intl.ListFormat('en-GB').format(items);

const REVERSAL_NOTES = {
  whole: 'Under the key, the text runs backwards.',
  words: 'Under the key, each word runs backwards.',
};

/** Why the text would look wrong even under the right key. Empty if it would not. */
export function layoutNote(solution: Solution | null | undefined): string {
  const { best, cipher } = solution?.answer ?? {};
  return [
    best?.stages.some(({ name }) => name === FALSE_BREAKS.name) &&
      'The spaces are not word breaks.',
    cipher?.reversal && REVERSAL_NOTES[cipher.reversal],
  ]
    .filter(Boolean)
    .join(' ');
}

/** With no sheet, the message is in a code, which the page then names. */
function hintOnInnermost(
  sheet: EditableSheet | undefined,
  solution: Solution,
  { 'guess-key': attempt, hints }: Progress,
): Hint | undefined {
  const keyed = keyAnswerOf(solution);
  if (!sheet && !keyed) return hints === 0 ? { report: '', work: {} } : undefined;
  if (!keyed && attempt) {
    const report = 'It is a substitution: each symbol stands for one letter.';
    return { report, work: { 'guess-key': null } };
  }
  if (keyed) {
    const { cipher, key } = keyed;
    if (attempt?.cipher !== cipher)
      return {
        report: `The cipher is ${CIPHERS[cipher].name}.`,
        work: { 'guess-key': withKind(attempt, cipher) },
      };
    const { sizes, read } = formOf(cipher);
    const { size } = read(key);
    if (sizes && attempt.size !== size) {
      const report = `The number of ${sizes.unit} in the key is ${size}.`;
      return { report, work: { 'guess-key': attemptAt(cipher, size, attempt) } };
    }
  }
  const best = sheet && bestHint(sheet);
  if (!best) return undefined;
  const [cell, value] = best;
  const verb = solution.isSure && !sheet.doubtful.has(cell) ? 'is' : 'is probably';
  return { report: `${cell} ${verb} “${value}”.`, work: sheet.after(new Map([best]), true), cell };
}

/** Undefined if there is no more to tell. */
export function nextHint(
  sheet: EditableSheet | undefined,
  solution: Solution,
  progress: Progress,
): Hint | undefined {
  const hints = progress.hints - Number(isStacked(solution));
  if (hints < 0) {
    const report = `Undone for you: ${codesIn(solution).join(', then ')}. One cipher is left.`;
    return { report, work: {} };
  }
  const hint = hintOnInnermost(sheet, solution, { ...progress, hints });
  if (!hint || hints > 0) return hint;
  return { ...hint, report: `${hint.report} ${layoutNote(solution)}`.trim() };
}

/** Names the coarsest thing that is wrong. An empty cell is not wrong. */
export function check(
  sheet: Sheet,
  solution: Solution,
  { 'guess-key': attempt }: Progress,
): { report: string; wrong: string[] } {
  const { cipher, isSure } = solution;
  if (sheet.answers.length === 0) {
    const unit = attempt?.cipher === cipher && formOf(cipher).sizes?.unit;
    const wrongSize = `The kind is right, but the key has another number of ${unit}.`;
    const wrongKind = `${isStacked(solution) ? 'What is left' : 'It'} is another kind of cipher.`;
    return { report: unit ? wrongSize : wrongKind, wrong: [] };
  }
  const differing = [...corrections(sheet).keys()].filter((cell) => sheet.filling.has(cell));
  const wrong = differing.filter((cell) => !sheet.doubtful.has(cell));
  const disputed = differing.filter((cell) => sheet.doubtful.has(cell));
  const blanks = sheet.cells.size - sheet.filling.size;
  const verdict = isSure
    ? `${listOf(wrong)} ${wrong.length === 1 ? 'is' : 'are'} wrong.`
    : `The solver has another reading of ${listOf(wrong)}.`;
  const approval = isSure ? 'Right so far.' : 'The solver agrees so far.';
  const sentences = [
    wrong.length > 0 && verdict,
    differing.length === 0 &&
      (sheet.filling.size > 0 ? approval : 'There is nothing to check yet.'),
    disputed.length > 0 &&
      `The solver reads ${listOf(disputed)} differently, but is not sure there, so you may be right.`,
    blanks > 0 && `${blanks} to go.`,
  ];
  return { report: sentences.filter(Boolean).join(' '), wrong };
}

/** What can be said of a sheet without its answer. */
export const repeatsReport = (sheet: Sheet): string =>
  [...repeats(sheet)]
    .map(
      ([value, cells]) =>
        `“${value}” is used ${cells.length === 2 ? 'twice' : 'more than twice'}, for ${listOf(cells)}.`,
    )
    .join(' ');
