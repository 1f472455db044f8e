import { useId, useMemo, useState, type ReactNode } from 'react';
import { CIPHERS } from '../../../../core/decode/ciphers';
import {
  describeStages,
  isKeyed,
  keyedStage,
  type Stage,
} from '../../../../core/decode/ciphers/stage';
import { LANGUAGES } from '../../../../core/decode/language/languages';
import type { Span } from '../../../../core/decode/message/spans';
import type { Answer } from '../../../../core/decode/solver/answer';
import { useDecodeStore } from '../../../../figures/decode/context';
import { MarkedText } from '../../../../figures/decode/MarkedText';
import { useSettings } from '../../../../figures/shared/settings-context';
import {
  otherReadings,
  type OtherReading,
} from '../../../../state/decode/worksheet/other-readings';
import { formatPercent } from '../../../../ui/format';
import { textDifferences } from './text-differences';

const AT_FIRST = 2;
/** Of a long reading, only the stretch around its first difference is shown. */
const SHOWN = { before: 24, length: 90 };

function excerptOf(text: string, best: string): { text: string; marks: Span[] } {
  const spans = textDifferences(text, best);
  const start = text.length > SHOWN.length ? Math.max(0, (spans[0]?.[0] ?? 0) - SHOWN.before) : 0;
  const end = start + SHOWN.length;
  const opening = start > 0 ? '…' : '';
  const shown = (at: number): number => Math.min(at, end) - start + opening.length;
  return {
    text: opening + text.slice(start, end) + (end < text.length ? '…' : ''),
    marks: spans.filter(([from]) => from < end).map(([from, to]) => [shown(from), shown(to)]),
  };
}

/** A key that goes letter by letter is left out unless it has a name, as the marked letters show it better. */
function inBrief(stage: Stage): Stage {
  if (!isKeyed(stage) || CIPHERS[stage.name].keyForm) return stage;
  const isNamed = stage.description !== keyedStage(stage.name, stage.key).description;
  return isNamed ? stage : keyedStage(stage.name, undefined);
}

/** How the reading is got, as far as that differs from the best. */
function originOf({ best }: Answer, reading: OtherReading['reading']): string {
  const [own, bests] = [reading, best].map(({ stages }) => describeStages(stages.map(inBrief)));
  return [
    own !== bests && (own || 'No cipher'),
    reading.language !== best.language && LANGUAGES[reading.language].name,
  ]
    .filter(Boolean)
    .join(' · ');
}

function Alternative({ answer, reading, selection }: OtherReading & { answer: Answer }): ReactNode {
  const { edit } = useDecodeStore().worksheet;
  const excerpt = useMemo(() => excerptOf(reading.text, answer.best.text), [reading, answer]);
  const origin = originOf(answer, reading);
  return (
    <li>
      <div>
        <p lang={reading.language}>
          <MarkedText {...excerpt} />
        </p>
        {origin && <p className="aside">{origin}</p>}
      </div>
      <span className="aside">{formatPercent(reading.weight)}</span>
      {selection && (
        <button
          className="quiet"
          aria-label={`Use the reading “${excerpt.text}”`}
          onClick={() => edit(selection)}
        >
          Use
        </button>
      )}
    </li>
  );
}

export function Alternatives({ answer }: { answer: Answer }): ReactNode {
  const heading = useId();
  const [showsAll, setShowsAll] = useState(false);
  const clues = useSettings((settings) => settings.clue);
  const others = otherReadings(answer, clues);
  if (others.length === 0) return null;
  return (
    <section className="alternatives" aria-labelledby={heading}>
      <div className="heading">
        <h2 id={heading}>Other readings</h2>
        {others.length > AT_FIRST && (
          <button className="quiet" onClick={() => setShowsAll(!showsAll)}>
            {showsAll ? 'Show fewer' : `Show all ${others.length}`}
          </button>
        )}
      </div>
      <ol>
        {others.slice(0, showsAll ? undefined : AT_FIRST).map((other, i) => (
          <Alternative key={i} answer={answer} {...other} />
        ))}
      </ol>
    </section>
  );
}
