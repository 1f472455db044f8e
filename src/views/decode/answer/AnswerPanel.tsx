import type { MouseEvent, ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { shownName } from '../../../core/message/message';
import type { Answer } from '../../../core/solver/answer';
import { warningAbout } from '../../../core/solver/verdict/warning';
import { useSettings } from '../../../state/settings';
import { Announcer } from '../../../ui/Announcer';
import { CopyButton } from '../../../ui/CopyButton';
import { countOf } from '../../../ui/format';
import { Notice } from '../../../ui/Notice';
import { ProgressBar } from '../../../ui/ProgressBar';
import { FailureNotice } from '../../shared/FailureNotice';
import { Clues } from './Clues';
import { LanguagePicker } from './LanguagePicker';
import { placesOf } from './letter-places';
import { puzzleOf, startSolver, useSolver } from './solver-store';

/** In a longer message, only the letters that are marked get an element and can be clicked. */
const MOST_CLICKABLE = 600;
const MOST_ANNOUNCED = 400;

function selectClicked({ target }: MouseEvent): void {
  const { symbol } = (target as HTMLElement).dataset;
  if (symbol !== undefined) useSolver.setState({ selected: Number(symbol) });
}

function Letters({ answer }: { answer: Answer }): ReactNode {
  const selected = useSolver((solver) => solver.selected);
  const { message, best, symbols, plausibility } = answer;
  // A poor answer is doubtful as a whole, which its warning says better than marks would.
  const doubtful = symbols
    .filter(({ isSure }) => !isSure && plausibility !== 'poor')
    .map(({ symbol }) => symbol);
  const classOf = (symbol: number): string =>
    symbol === selected ? 'selected' : doubtful.includes(symbol) ? 'doubtful' : '';
  const places = placesOf(
    message,
    best,
    (symbol) => message.symbols.length <= MOST_CLICKABLE || classOf(symbol) !== '',
  );
  const after = (index: number): number => (places[index]?.at ?? -1) + 1;
  return [
    ...places.flatMap(({ symbol, at }, i) => [
      best.text.slice(after(i - 1), at),
      <span key={at} data-symbol={symbol} className={classOf(symbol)}>
        {best.text[at]}
      </span>,
    ]),
    best.text.slice(after(places.length - 1)),
  ];
}

function describe({ symbols, keyName }: Answer): string {
  const doubtful = symbols.filter(({ isSure }) => !isSure).length;
  const doubt =
    doubtful > 0
      ? `${countOf(doubtful, 'letter')} of the key in doubt, and marked.`
      : 'No letter is in doubt.';
  return keyName ? `${keyName}. ${doubt}` : doubt;
}

const keyText = ({ message, symbols }: Answer): string =>
  symbols.map(({ symbol, letter }) => `${shownName(message, symbol)}=${letter}`).join(' ');

export function AnswerPanel(): ReactNode {
  const { answer, status, loading, failure } = useSolver();
  const isEmpty = useSettings(({ text }) => text.trim() === '');
  const puzzle = useSettings(useShallow(puzzleOf));
  const warning = answer && status === 'final' && warningAbout(answer, puzzle);
  return (
    <section className="stack answer" aria-labelledby="answer">
      <div className="heading">
        <h2 id="answer">Best answer</h2>
        {answer && <CopyButton label="Copy answer" text={() => answer.best.text} />}
        {answer && <CopyButton label="Copy key" text={() => keyText(answer)} />}
      </div>
      {warning && <Notice tone="warning" message={warning} />}
      {isEmpty ? (
        <Notice
          tone="info"
          message="The message is empty. Paste one, and its answer appears here."
        />
      ) : (
        <FailureNotice failure={failure} onRetry={startSolver} />
      )}
      {answer ? (
        // oxlint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/no-noninteractive-element-interactions -- the key board serves the keyboard
        <div
          role="group"
          aria-label="Answer"
          tabIndex={0}
          className={`plaintext ${answer.plausibility}`}
          aria-busy={status === 'stale'}
          data-testid={status === 'stale' ? undefined : 'best-answer'}
          data-status={status}
          lang={answer.language.id}
          onClick={selectClicked}
        >
          <Letters answer={answer} />
        </div>
      ) : (
        !failure && <p className="plaintext poor">Solving…</p>
      )}
      <div className="aside verdict reading">
        <LanguagePicker />
        {loading && (
          <ProgressBar label={`Loading the full ${loading.name} model`} share={loading.share} />
        )}
        {!loading && answer && !warning && (status === 'final' ? describe(answer) : 'Searching…')}
      </div>
      <Clues />
      <Announcer
        result={
          answer && status === 'final' ? `Answer: ${answer.best.text.slice(0, MOST_ANNOUNCED)}` : ''
        }
      />
    </section>
  );
}
