import { useId, type ReactNode } from 'react';
import { NO_SINGLE_KEY } from '../../../../core/decode/solver/answer/parts';
import { useDecodeStore, useSolver, useWorksheet } from '../../../../figures/decode/context';
import { FailureNotice } from '../../../../figures/shared/FailureNotice';
import { useChange, useSettings } from '../../../../figures/shared/settings-context';
import { lastStep } from '../../../../state/decode/worksheet';
import { nextHint, repeatsReport } from '../../../../state/decode/worksheet/help';
import { Notice } from '../../../../ui/feedback/Notice';
import { countOf } from '../../../../ui/format';
import './by-hand.css';
import { KindPicker } from './KindPicker';
import { useLayout } from './use-layout';
import { useSolution } from './use-solution';

const UNSURE =
  'The solver is not sure of its own answer, so a hint or a check may be wrong. If your reading makes sense, trust it.';
const UNSOLVED =
  'The solver found no answer, so it cannot give hints or check your work. You can still try letters here.';
const IN_PARTS = `${NO_SINGLE_KEY}, so there are no hints or checks. For those, paste one part by itself.`;

/** The worksheet while the answer is covered. */
export default function ByHand(): ReactNode {
  const heading = useId();
  const change = useChange();
  const { solver, worksheet } = useDecodeStore();
  const { earlier, report } = useWorksheet();
  const failure = useSolver((state) => state.failure);
  const hasParts = useSolver(({ answer }) => answer?.parts !== undefined);
  const inputs = useSettings((settings) => settings);
  const solution = useSolution();
  const { help, note, sheet, isSolved, content } = useLayout(solution);

  const { hints } = inputs;
  const isEmpty = inputs.text.trim() === '';
  const filled = [...(sheet?.filling.keys() ?? [])].filter((cell) => !sheet?.given.has(cell));
  const canHint = solution && !isSolved && nextHint(sheet, solution, inputs);
  // With nothing to hint at and no answer for the cells, a check has nothing to go by.
  const canCheck = sheet && !isSolved && (canHint || sheet.answers.length > 0) && solution;
  const isFull = canCheck && sheet.filling.size === sheet.cells.size;
  const outcome = solution?.isSure ? 'Solved' : 'You have reached the solver’s answer';
  const status =
    (isSolved && `${outcome}, with ${hints === 0 ? 'no hints' : countOf(hints, 'hint')}.`) ||
    `${report} ${sheet ? repeatsReport(sheet) : ''}`.trim() ||
    (isFull && 'Every box is filled. Check shows what to look at.') ||
    (solution === undefined ? 'Getting the hints ready…' : note);
  return (
    <section className="section by-hand" aria-labelledby={heading}>
      <div className="intro">
        <h2 id={heading}>Worksheet</h2>
        <p>{help}</p>
      </div>
      {solution?.isSure === false && <Notice tone="info" message={UNSURE} />}
      {solution === null && !failure && !isEmpty && (
        <Notice tone="info" message={hasParts ? IN_PARTS : UNSOLVED} />
      )}
      {solution === null && !isEmpty && <FailureNotice failure={failure} onRetry={solver.retry} />}
      <KindPicker />
      {content}
      <div className="row by-hand-tools">
        <button disabled={!canHint} onClick={() => solution && worksheet.hint(sheet, solution)}>
          Hint
        </button>
        <button disabled={!canCheck} onClick={() => canCheck && worksheet.check(sheet, solution)}>
          Check
        </button>
        <button disabled={lastStep(earlier, true) < 0} onClick={worksheet.undo}>
          Undo
        </button>
        <button
          disabled={filled.length === 0}
          onClick={() => sheet && worksheet.write(sheet, new Map(filled.map((cell) => [cell, ''])))}
        >
          Start again
        </button>
        <p role="status" className={isSolved ? 'solved' : undefined}>
          {status}
        </p>
        <button
          className={isSolved ? 'primary' : undefined}
          onClick={() => change({ covered: false })}
        >
          {isSolved ? 'Race the chains on it' : 'Show the answer'}
        </button>
      </div>
    </section>
  );
}
