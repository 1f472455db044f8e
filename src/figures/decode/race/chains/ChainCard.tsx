import type { CSSProperties, ReactNode } from 'react';
import { RULES } from '../../../../core/decode/sampler/rules';
import {
  briefly,
  type ChainState,
  type RaceSoFar,
} from '../../../../state/decode/race/race-so-far';
import { formatFixed, formatNumber, formatPercent } from '../../../../ui/format';
import { Swatch } from '../../../../ui/Swatch';
import { StepWorking } from '../../step/StepWorking';
import './chains.css';
import { Decoding } from './Decoding';
import { KeyCells } from './KeyCells';
import { rulePen } from '../rule-pen';

interface Props {
  race: RaceSoFar;
  chain: ChainState;
  isStale: boolean;
  isOver: boolean;
}

const BRIEF = 26;

function Status({ chain, isOver }: Pick<Props, 'chain' | 'isOver'>): ReactNode {
  const { phase, best, current } = chain;
  const step = formatNumber(best.step);
  if (phase === 'fixed')
    return (
      <>
        Best: <span className="mono">{briefly(best.text, BRIEF)}</span>
        {`, ${formatFixed(best.score, 1)} at step ${step}`}
      </>
    );
  if (isOver || phase === 'settled')
    return (
      <>
        {isOver ? 'Final reading' : 'Settled on this reading'}, first reached at step <b>{step}</b>.
      </>
    );
  return phase === 'reheated'
    ? `Reheated to look for better, and now at ${formatFixed(current.score, 1)}.`
    : 'Still searching.';
}

export function ChainCard({ race, chain, isStale, isOver }: Props): ReactNode {
  const { rule, shown, acceptance, explained } = chain;
  const { name, onAnyKey } = RULES[rule];
  const { summary } = (race.isKeyed && onAnyKey) || RULES[rule];
  return (
    <div className="chain" style={{ '--pen': rulePen(rule).color } as CSSProperties}>
      <div className="heading">
        <h2>
          <Swatch pen={rulePen(rule)} />
          {name}
        </h2>
        <span className="aside">
          score <b>{formatFixed(shown.score, 1)}</b> accepts{' '}
          <b className="share">{formatPercent(acceptance, 0)}</b>
        </span>
      </div>
      <p className="aside summary">{summary}</p>
      {race.isKeyed && <KeyCells chain={chain} />}
      <div
        role="group"
        aria-label={`Reading of “${name}”`}
        tabIndex={0}
        className="mono scroller decoding"
        data-testid={isStale ? undefined : `chain-${rule}`}
        data-step={race.step}
        data-logp={shown.score}
      >
        <Decoding chain={chain} />
      </div>
      <p className="aside status">
        <Status chain={chain} isOver={isOver} />
      </p>
      {explained && <StepWorking step={explained} />}
    </div>
  );
}
