import { useSolver } from '../../../figures/decode/context';
import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { CIPHERS } from '../../../core/decode/ciphers';
import { isInNumbers } from '../../../core/decode/worksheet/puzzle/encipherment';
import { useSettings } from '../../../figures/shared/settings-context';
import './setter.css';
import { usePrinting } from './use-printing';
import { useSetPuzzle } from './use-set-puzzle';

/** A box over each symbol of a line. Marks stand between the boxes as they are. */
function Boxes({ line, areNumbers }: { line: string; areNumbers: boolean }): ReactNode {
  const words = areNumbers
    ? line.split('/').map((word) => word.match(/\d+/g) ?? [])
    : line.split(/\s+/).map((word) => Array.from(word));
  const isAllDigits = /^[\d /]+$/.test(line);
  const isSymbol = (cell: string): boolean => isAllDigits || /[^\p{P}\p{N}]/u.test(cell);
  return (
    <div className="sheet-line">
      {words.map((cells, word) => (
        <div key={word}>
          {cells.map((cell, at) => (
            <span key={at} className={isSymbol(cell) ? 'boxed' : undefined}>
              {cell}
            </span>
          ))}
        </div>
      ))}
    </div>
  );
}

function Sheet(): ReactNode {
  const inputs = useSettings((settings) => settings);
  const puzzle = useSetPuzzle();
  const best = useSolver((solver) => solver.answer?.best);
  if (!puzzle && !inputs.covered) return null;
  const { text, title, hint } = puzzle ?? inputs;
  const answer = !inputs.covered && puzzle?.answer;
  const plain = puzzle ? [] : (best?.plainSpans.map((span) => best.text.slice(...span)) ?? []);
  const isPlain = (line: string): boolean => plain.some((span) => span.includes(line.trim()));
  const lines = text.split(/\n+/);
  const areNumbers = isInNumbers(lines.filter((line) => !isPlain(line)).join(' '));
  return createPortal(
    <div className="puzzle-sheet">
      <section>
        <h1>{title || 'Puzzle'}</h1>
        {hint && <p>{hint}</p>}
        {lines.map((line, at) =>
          isPlain(line) ? (
            <p key={at}>{line}</p>
          ) : (
            <Boxes key={at} line={line} areNumbers={areNumbers} />
          ),
        )}
      </section>
      {answer && (
        <section>
          <h1>{title ? `${title}: the answer` : 'The answer'}</h1>
          <p className="sheet-answer">{answer.plain}</p>
          <p>
            {CIPHERS[answer.cipher].name}, with the key <span className="mono">{answer.key}</span>
          </p>
        </section>
      )}
    </div>,
    document.body,
  );
}

/** Takes the page's place on paper. It exists only while printing, and has no answer while that is covered. */
export function PuzzleSheet(): ReactNode {
  return usePrinting() && <Sheet />;
}
