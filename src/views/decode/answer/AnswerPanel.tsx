import { useEffect, useId, useRef, type MouseEvent, type ReactNode, type Ref } from 'react';
import { useShallow } from 'zustand/shallow';
import { shownName } from '../../../core/decode/message/message';
import type { Answer } from '../../../core/decode/solver/answer';
import { unconfirmedNumbers } from '../../../core/decode/solver/answer/digit-readings';
import { isUnread, textOfPart } from '../../../core/decode/solver/answer/parts';
import { warningAbout } from '../../../core/decode/solver/answer/warning';
import type { Span } from '../../../core/decode/message/spans';
import { puzzleOf, applicableAnswerIn, type SolverState } from '../../../state/decode/solver';
import { Announcer } from '../../../ui/feedback/Announcer';
import { CopyButton } from '../../../ui/controls/CopyButton';
import { Notice } from '../../../ui/feedback/Notice';
import { FailureNotice } from '../../../figures/shared/FailureNotice';
import { useChange, useSettings } from '../../../figures/shared/settings-context';
import { useDecodeStore, useSolver, useWorksheet } from '../../../figures/decode/context';
import { MarkedText } from '../../../figures/decode/MarkedText';
import { Clues } from './Clues';
import { keyText } from './key-text';
import { placesOf } from './letter-places';
import { OtherDigits } from './OtherDigits';
import { PartList } from './PartList';
import { SearchStatus } from './SearchStatus';
import { Steering } from './Steering';

/** In a longer message, only the letters that are marked get an element and can be clicked. */
const MOST_CLICKABLE = 600;
const MOST_ANNOUNCED = 400;

/** A letter that stands for a symbol, or else a letter or a number that is in doubt. */
interface Place {
  at: number;
  end?: number;
  symbol?: number;
  doubt?: string;
}

const endOf = ({ at, end = at + 1 }: Place): number => end;

/** A stretch of the answer, with what was plain text already set off. */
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
    .filter(([start, end]) => start < to && end > from)
    .map(([start, end]): Span => [Math.max(start, from) - from, Math.min(end, to) - from]);
  return <MarkedText text={text.slice(from, to)} marks={marks} as="small" />;
}

function Letters({ answer }: { answer: Answer }): ReactNode {
  const selected = useWorksheet((worksheet) => worksheet.selected);
  const { message, best, symbols, plausibility } = answer;
  // A poor answer is doubtful as a whole, which its warning says better than marks would.
  const doubtful = symbols
    .filter(({ isSure }) => !isSure && plausibility !== 'poor')
    .map(({ symbol }) => symbol);
  const classOf = (symbol: number): string =>
    shownName(message, symbol) === selected
      ? 'selected'
      : doubtful.includes(symbol)
        ? 'doubtful'
        : '';
  // Only where a symbol always stands for one letter is there anything to choose.
  const letters: Place[] =
    symbols.length === 0
      ? answer.iOrJ.map((at) => ({ at, doubt: 'This may be I or J' }))
      : placesOf(
          message,
          best,
          (symbol) => message.symbols.length <= MOST_CLICKABLE || classOf(symbol) !== '',
        );
  const numbers = unconfirmedNumbers(answer)
    .slice(0, MOST_CLICKABLE)
    .map(([at, end]) => ({ at, end, doubt: 'These digits are unconfirmed' }));
  const places: Place[] = [...letters, ...numbers].sort((a, b) => a.at - b.at);
  const between = (from: number, to: number): ReactNode => (
    <Dimmed
      key={`from ${from}`}
      text={best.text}
      from={from}
      to={to}
      plainSpans={best.plainSpans}
    />
  );
  function stretch([start, end]: Span): ReactNode {
    const inside = places.filter(({ at }) => at >= start && at < end);
    const after = (index: number): number => (index < 0 ? start : endOf(inside[index]));
    return [
      ...inside.flatMap(({ symbol, at, doubt }, i) => [
        between(after(i - 1), at),
        <span
          key={at}
          {...(symbol === undefined
            ? { className: 'doubtful', title: doubt }
            : { className: classOf(symbol), 'data-symbol': shownName(message, symbol) })}
        >
          {best.text.slice(at, after(i))}
        </span>,
      ]),
      between(after(inside.length - 1), end),
    ];
  }
  // The style sheet draws each part's number, so that the element's text is the answer alone.
  return (
    answer.parts?.map((part, i) => (
      <span key={i} data-part={i + 1} className={isUnread(part) ? 'unread' : undefined}>
        {isUnread(part) ? textOfPart(answer, part) : stretch(part.span)}
      </span>
    )) ?? stretch([0, best.text.length])
  );
}

function headingFor({ answer, status }: SolverState): string {
  if (status === 'final' && answer?.unsolved) return 'Unsolved';
  const isUnsettled = status === 'improving' && answer?.plausibility === 'poor';
  return status === 'stopped' || isUnsettled ? 'Best so far' : 'Best answer';
}

export function AnswerPanel({ ref }: { ref: Ref<HTMLElement> }): ReactNode {
  const { solver, worksheet } = useDecodeStore();
  const heading = useId();
  const { answer, status, failure } = useSolver();
  const title = useSolver(headingFor);
  const isEmpty = useSettings(({ text }) => text.trim() === '');
  const puzzle = useSettings(useShallow(puzzleOf));
  // The setter's own text has the accents and word breaks that the solver can only guess.
  const truth = useSettings(applicableAnswerIn)?.plain;
  const text = truth ?? answer?.best.text ?? '';
  const isSolved = answer && (truth !== undefined || !answer.unsolved);
  const key = isSolved && keyText(answer);
  // What is on show then belongs to the message before.
  const isStale = status === 'stale';
  const warning = !truth && answer && status === 'final' && warningAbout(answer, puzzle);
  const mayFindMore = answer?.unsolved && !puzzle.isHarder;
  const change = useChange();
  const box = useRef<HTMLDivElement>(null);
  // A long plain heading would fill the box, so the box opens at the heading's last line.
  const headingEnd = answer?.best.plainSpans.find(([start]) => start === 0)?.[1];
  useEffect(() => {
    const [element, plain] = [box.current, box.current?.querySelector('small')];
    const below = headingEnd && plain ? plain.offsetTop + plain.offsetHeight : 0;
    if (element && below > element.clientHeight / 2)
      element.scrollTop = below - element.clientHeight / 4;
  }, [headingEnd]);
  function showPart(index: number): void {
    const part = box.current?.querySelector<HTMLElement>(`[data-part="${index + 1}"]`);
    if (part) box.current?.scrollTo({ top: part.offsetTop });
  }
  function selectClicked({ target }: MouseEvent): void {
    const { symbol } = (target as HTMLElement).dataset;
    if (symbol !== undefined) worksheet.select(symbol);
  }
  return (
    <section ref={ref} tabIndex={-1} className="stack answer" aria-labelledby={heading}>
      <div className="heading">
        <h2 id={heading}>{truth ? 'The setter’s answer' : title}</h2>
        {isSolved && (
          <CopyButton label="Copy answer" disabled={isStale && !truth} text={() => text} />
        )}
        {key && <CopyButton label="Copy key" disabled={isStale} text={() => key} />}
      </div>
      {warning && (
        <Notice tone="warning" message={warning}>
          {mayFindMore && <button onClick={() => change({ harder: true })}>Search harder</button>}
        </Notice>
      )}
      {status === 'stopped' && (
        <Notice tone="info" message="You stopped the search, so it may have missed the answer.">
          <button onClick={solver.retry}>Search again</button>
        </Notice>
      )}
      {isEmpty ? (
        <Notice
          tone="info"
          message="The message is empty. Paste one, and its answer appears here."
        />
      ) : (
        <FailureNotice failure={failure} onRetry={solver.retry} />
      )}
      {answer || truth ? (
        // oxlint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/no-noninteractive-element-interactions -- the worksheet serves the keyboard
        <div
          ref={box}
          role="group"
          aria-label="Answer"
          tabIndex={0}
          className={`plaintext ${truth ? 'good' : answer?.plausibility}`}
          aria-busy={status === 'stale'}
          data-testid={status === 'stale' ? undefined : 'best-answer'}
          data-status={status}
          lang={answer?.language.id}
          onClick={selectClicked}
        >
          {text === answer?.best.text ? <Letters answer={answer} /> : text}
        </div>
      ) : (
        status === 'stale' && <p className="plaintext poor">Solving…</p>
      )}
      {!truth && answer && <OtherDigits answer={answer} />}
      {!truth && answer?.parts && <PartList parts={answer.parts} onShow={showPart} />}
      <div className="aside verdict">
        <SearchStatus />
      </div>
      <Steering />
      <Clues />
      <Announcer
        result={
          answer && status === 'final'
            ? `${isSolved ? 'Answer' : 'Unsolved'}: ${text.slice(0, MOST_ANNOUNCED)}`
            : ''
        }
      />
    </section>
  );
}
