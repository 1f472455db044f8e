import { useId, useState, type ReactNode } from 'react';
import { LETTERS } from '../../../../core/decode/language/alphabet';
import { shownName } from '../../../../core/decode/message/message';
import type { Answer } from '../../../../core/decode/solver/answer';
import type { Decipherment } from '../../../../core/decode/solver/answer/decipherment';
import type { Span } from '../../../../core/decode/message/spans';
import { formatPercent } from '../../../../ui/format';
import { placesOf } from '../../answer/letter-places';
import { useDecodeStore } from '../../../../figures/decode/context';
import { MarkedText } from '../../../../figures/decode/MarkedText';

const AT_FIRST = 2;
/** Of a long reading, only the stretch around its first difference is shown. */
const SHOWN = { before: 24, length: 90 };

function Alternative({ answer, reading }: { answer: Answer; reading: Decipherment }): ReactNode {
  const { settings, worksheet } = useDecodeStore();
  const { message, best, symbols } = answer;
  const differs = (symbol: number): boolean => reading.key[symbol] !== best.key[symbol];
  const places = placesOf(message, reading, differs);
  const start = reading.text.length > SHOWN.length ? Math.max(0, places[0].at - SHOWN.before) : 0;
  const [opening, closing] = [
    start > 0 ? '…' : '',
    start + SHOWN.length < reading.text.length ? '…' : '',
  ];
  const marks = places
    .filter(({ at }) => at < start + SHOWN.length)
    .map(({ at }): Span => [at - start + opening.length, at - start + opening.length + 1]);
  const pins = symbols
    .filter(({ symbol }) => differs(symbol))
    .map(({ symbol }) => `${shownName(message, symbol)}=${LETTERS[reading.key[symbol]]}`);
  return (
    <li>
      <p>
        <MarkedText
          text={opening + reading.text.slice(start, start + SHOWN.length) + closing}
          marks={marks}
        />
      </p>
      <span className="aside">
        {reading.weight < 0.001 ? '<0.1%' : formatPercent(reading.weight)}
      </span>
      <button
        className="quiet"
        aria-label={`Use the reading with ${pins.join(', ')}`}
        onClick={() => worksheet.tryClues([...settings.getState().clue, ...pins])}
      >
        Use
      </button>
    </li>
  );
}

export function Alternatives({ answer }: { answer: Answer }): ReactNode {
  const heading = useId();
  const [showsAll, setShowsAll] = useState(false);
  const { alternatives } = answer;
  if (alternatives.length === 0) return null;
  return (
    <section className="alternatives" aria-labelledby={heading}>
      <div className="heading">
        <h2 id={heading}>Other readings</h2>
        {alternatives.length > AT_FIRST && (
          <button className="quiet" onClick={() => setShowsAll(!showsAll)}>
            {showsAll ? 'Show fewer' : `Show all ${alternatives.length}`}
          </button>
        )}
      </div>
      <ol>
        {alternatives.slice(0, showsAll ? undefined : AT_FIRST).map((reading, i) => (
          <Alternative key={i} answer={answer} reading={reading} />
        ))}
      </ol>
    </section>
  );
}
