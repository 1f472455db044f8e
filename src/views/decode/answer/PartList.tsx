import type { ReactNode } from 'react';
import { describeStages } from '../../../core/decode/ciphers/stage';
import type { Part } from '../../../core/decode/solver/answer';
import { isUnread } from '../../../core/decode/solver/answer/parts';

function describePart(part: Part): string {
  if (isUnread(part)) return 'Unread';
  const stages = describeStages(part.stages) || 'Plain text';
  return part.plausibility === 'good' ? stages : `${stages} · In doubt`;
}

/** The key to the numbers in the answer: what was found at each, and how the text from there is read. */
export function PartList({
  parts,
  onShow,
}: {
  parts: Part[];
  onShow(index: number): void;
}): ReactNode {
  return (
    <ol className="parts" aria-label="Parts of the answer">
      {parts.map((part, i) => (
        <li key={i} className={isUnread(part) ? 'unread' : undefined}>
          <button aria-label={`Show part ${i + 1}`} onClick={() => onShow(i)}>
            {i + 1}
          </button>
          <p>
            {part.finding && <span className="finding">{part.finding} </span>}
            {describePart(part)}
          </p>
        </li>
      ))}
    </ol>
  );
}
