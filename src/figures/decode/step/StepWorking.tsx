import type { ReactNode } from 'react';
import { briefly } from '../../../state/decode/race/race-so-far';
import type { StepReport } from '../../../worker/jobs/race';
import { differences, MarkedText } from '../MarkedText';
import { arithmeticOf } from './arithmetic';
import './step.css';

const BRIEF = 100;

function Proposal({ step: { from, to } }: { step: StepReport }): ReactNode {
  const { labels, rows } = to.diagram;
  const earlier = from.diagram.rows.flat();
  const changes = rows
    .flat()
    .flatMap((cell, i) => (cell === earlier[i] ? [] : `${labels?.[i]}=${cell}`));
  if (changes.length === 0) return 'no change';
  if (labels) return changes.join(' ');
  const [oldKey, newKey] = [from, to].map(({ diagram }) =>
    diagram.rows.map((row) => row.join(' ')).join(' / '),
  );
  return <MarkedText text={newKey} marks={differences(newKey, oldKey)} />;
}

/** One step of a chain: what was proposed, and the arithmetic that accepted or rejected it. */
export function StepWorking({ step }: { step: StepReport }): ReactNode {
  const [from, to] = [step.from, step.to].map(({ text }) => briefly(text, BRIEF));
  const { scores, ratio, draw, reason } = arithmeticOf(step);
  return (
    <dl className="working">
      <dt>Proposal</dt>
      <dd className="mono">
        <Proposal step={step} />
      </dd>
      <dt>It reads</dt>
      <dd className="mono">
        <MarkedText text={to} marks={differences(to, from)} />
      </dd>
      <dt>Scores</dt>
      <dd>{scores}</dd>
      <dt>Ratio</dt>
      <dd>exp(Δ/T) = {ratio}</dd>
      <dt>Draw</dt>
      <dd>{draw}</dd>
      <dt>Outcome</dt>
      <dd>
        <b>{step.accepted ? 'Accepted' : 'Rejected'}</b>, as {reason}.
      </dd>
    </dl>
  );
}
