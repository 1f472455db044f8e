import { useId, type MouseEvent, type ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { shownName } from '../../../core/message/message';
import type { Answer } from '../../../core/solver/answer';
import { describeReading } from '../../../core/solver/answer/describe';
import { warningAbout } from '../../../core/solver/answer/warning';
import type { Span } from '../../../core/message/spans';
import { puzzleOf } from '../../../state/decode/solver';
import { Announcer } from '../../../ui/Announcer';
import { CopyButton } from '../../../ui/CopyButton';
import { countOf } from '../../../ui/format';
import { Notice } from '../../../ui/Notice';
import { ProgressBar } from '../../../ui/ProgressBar';
import { FailureNotice } from '../../shared/FailureNotice';
import { useSettings } from '../../shared/settings-context';
import { useDecodeStore, useSolver } from '../context';
import { MarkedText } from '../MarkedText';
import { Clues } from './Clues';
import { LanguagePicker } from './LanguagePicker';
import { placesOf } from './letter-places';

/** In a longer message, only the letters that are marked get an element and can be clicked. */
const MOST_CLICKABLE = 600;
const MOST_ANNOUNCED = 400;

/** A part of the answer, with what was plain text already set off. */
function Dimmed({
  text,
  from,
  to,
  plainSpans,
}: {
  text: string;
  from: number;
  to: number;
  plainSpans: Span[];
}): ReactNode {
  const marks = plainSpans
    .filter(([start, end]) => start >= from && end <= to)
    .map(([start, end]): Span => [start - from, end - from]);
  return <MarkedText text={text.slice(from, to)} marks={marks} as="small" />;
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
  const between = (from: number, to: number): ReactNode => (
    <Dimmed
      key={`from ${from}`}
      text={best.text}
      from={from}
      to={to}
      plainSpans={best.plainSpans}
    />
  );
  return [
    ...places.flatMap(({ symbol, at }, i) => [
      between(after(i - 1), at),
      <span key={at} data-symbol={symbol} className={classOf(symbol)}>
        {best.text[at]}
      </span>,
    ]),
    between(after(places.length - 1), best.text.length),
  ];
}

/** How the paste was read, in a few words. */
function describe(answer: Answer): string {
  const { symbols, keyName, parse } = answer;
  const doubtful = symbols.filter(({ isSure }) => !isSure).length;
  return [
    describeReading(answer),
    keyName,
    parse.hints.length > 0
      ? `Printed clue ${parse.hints.join(', ')}`
      : parse.plainSpans.length > 0 && 'Plain text set aside',
    doubtful > 0 ? `${countOf(doubtful, 'letter')} in doubt` : 'No letter in doubt',
  ]
    .filter(Boolean)
    .join(' · ');
}

const keyText = ({ message, symbols }: Answer): string =>
  symbols.map(({ symbol, letter }) => `${shownName(message, symbol)}=${letter}`).join(' ');

export function AnswerPanel(): ReactNode {
  const { solver } = useDecodeStore();
  const heading = useId();
  const { answer, status, loading, failure } = useSolver();
  const isEmpty = useSettings(({ text }) => text.trim() === '');
  const puzzle = useSettings(useShallow(puzzleOf));
  const warning = answer && status === 'final' && warningAbout(answer, puzzle);
  function selectClicked({ target }: MouseEvent): void {
    const { symbol } = (target as HTMLElement).dataset;
    if (symbol !== undefined) solver.select(Number(symbol));
  }
  return (
    <section className="stack answer" aria-labelledby={heading}>
      <div className="heading">
        <h2 id={heading}>Best answer</h2>
        {answer && !answer.unsolved && (
          <CopyButton label="Copy answer" text={() => answer.best.text} />
        )}
        {answer && !answer.unsolved && <CopyButton label="Copy key" text={() => keyText(answer)} />}
      </div>
      {warning && <Notice tone="warning" message={warning} />}
      {isEmpty ? (
        <Notice
          tone="info"
          message="The message is empty. Paste one, and its answer appears here."
        />
      ) : (
        <FailureNotice failure={failure} onRetry={solver.retry} />
      )}
      {answer ? (
        // oxlint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/no-noninteractive-element-interactions -- the worksheet serves the keyboard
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
        {!loading &&
          answer &&
          answer.plausibility !== 'poor' &&
          (status === 'final' ? describe(answer) : 'Searching…')}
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
