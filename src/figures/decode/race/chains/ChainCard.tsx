import type { CSSProperties, ReactNode } from 'react';
import { RULES } from '../../../../core/sampler/rules';
import { briefly, type ChainState, type RaceSoFar } from '../../../../state/decode/race-so-far';
import { formatFixed, formatNumber, formatPercent } from '../../../../ui/format';
import { Swatch } from '../../../../ui/Swatch';
import type { Reading, StepReport } from '../../../../worker/jobs/race';
import { differences, MarkedText } from '../../MarkedText';
import { Decoding } from './Decoding';
import { KeyCells } from './KeyCells';
import { rulePen } from '../rule-pen';

interface Props {
  race: RaceSoFar;
  chain: ChainState;
  isStale: boolean;
  isOver: boolean;
}

const BRIEF = 100;

function Working({ step }: { step: StepReport }): ReactNode {
  const { before, proposedScore, probability, accepted } = step;
  const { labels, rows } = step.to.diagram;
  const earlier = step.from.diagram.rows.flat();
  const cells = rows.flat();
  const changes = cells.flatMap((cell, i) => (cell === earlier[i] ? [] : `${labels?.[i]}=${cell}`));
  const [oldKey, newKey] = [step.from, step.to].map(({ diagram }) =>
    diagram.rows.map((row) => row.join(' ')).join(' / '),
  );
  const [from, to] = [step.from, step.to].map(({ text }) => briefly(text, BRIEF));
  return (
    <dl className="facts working">
      <dt>Proposal</dt>
      <dd className="mono">
        {changes.length === 0 ? (
          'no change'
        ) : labels ? (
          changes.join(' ')
        ) : (
          <MarkedText text={newKey} marks={differences(newKey, oldKey)} />
        )}
      </dd>
      <dt>It reads</dt>
      <dd className="mono">
        <MarkedText text={to} marks={differences(to, from)} />
      </dd>
      <dt>Score</dt>
      <dd>
        {formatFixed(before.score, 2)} →{' '}
        {Number.isFinite(proposedScore) ? formatFixed(proposedScore, 2) : 'none: it breaks a clue'}
      </dd>
      <dt>Outcome</dt>
      <dd>
        <b>{accepted ? 'Accepted' : 'Rejected'}</b>; at temperature{' '}
        {formatNumber(before.temperature, 2)}, the probability of accepting was{' '}
        {formatNumber(probability, 2)}
      </dd>
    </dl>
  );
}

function Status({
  chain,
  isOver,
  summary,
}: Pick<Props, 'chain' | 'isOver'> & { summary: string }): ReactNode {
  const { phase, best, current } = chain;
  const step = formatNumber(best.step);
  const glimpse = (label: string, { text }: Reading): ReactNode => (
    <>
      {label}: <span className="mono">{briefly(text, BRIEF)}</span>
    </>
  );
  if (phase === 'fixed')
    return glimpse(`Best, ${formatFixed(best.score, 1)} at step ${step}`, best);
  if (isOver || phase === 'settled')
    return (
      <>
        {isOver ? 'Final reading' : 'Settled on this reading'}, first reached at step <b>{step}</b>.
      </>
    );
  return phase === 'reheated' ? glimpse('Reheated, and trying', current) : summary;
}

export function ChainCard({ race, chain, isStale, isOver }: Props): ReactNode {
  const { rule, shown, acceptance, explained } = chain;
  const { name, onAnyKey } = RULES[rule];
  const { summary } = (race.isKeyed && onAnyKey) || RULES[rule];
  return (
    <div className="card chain" style={{ '--pen': rulePen(rule).color } as CSSProperties}>
      <div className="heading">
        <h3 title={summary}>
          <Swatch pen={rulePen(rule)} />
          {name}
        </h3>
        <span className="aside">
          score <b>{formatFixed(shown.score, 1)}</b> · accepts <b>{formatPercent(acceptance, 0)}</b>
        </span>
      </div>
      {race.isKeyed && <KeyCells chain={chain} />}
      <div
        role="group"
        aria-label={`Reading of “${name}”`}
        tabIndex={0}
        className="mono decoding"
        data-testid={isStale ? undefined : `chain-${rule}`}
        data-step={race.step}
        data-logp={shown.score}
      >
        <Decoding chain={chain} />
      </div>
      <p className="aside status">
        <Status chain={chain} isOver={isOver} summary={summary} />
      </p>
      {explained && <Working step={explained} />}
    </div>
  );
}
