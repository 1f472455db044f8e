import type { ReactNode } from 'react';
import type { ExplainedStep } from '../../../core/sampler/chain';
import { applyKey } from '../../../core/cipher/key';
import { RULES } from '../../../core/sampler/rules';
import { fromCodes, LETTERS } from '../../../core/language/alphabet';
import { formatFixed, formatNumber, formatPercent } from '../../../ui/format';
import { Swatch } from '../../../ui/Swatch';
import type { ChainReport, RaceBatch } from '../../../worker/jobs/race';
import { differences, MarkedText } from '../MarkedText';
import { rulePen } from './rule-pen';

const BRIEF = 120;

function Working({ step, ciphertext }: { step: ExplainedStep; ciphertext: string }): ReactNode {
  const { before, proposedKey, proposedScore, probability, accepted } = step;
  const changes = [...proposedKey].flatMap((plain, cipher) =>
    plain === before.key[cipher] ? [] : `${LETTERS[cipher].toUpperCase()}=${LETTERS[plain]}`,
  );
  const [from, to] = [before.key, proposedKey].map((key) =>
    applyKey(ciphertext.slice(0, BRIEF), key),
  );
  return (
    <dl className="facts working">
      <dt>Proposal</dt>
      <dd className="mono">{changes.join(' ') || 'no change'}</dd>
      <dt>It reads</dt>
      <dd className="mono">
        <MarkedText text={to} marks={differences(to, from)} />
      </dd>
      <dt>Score</dt>
      <dd>
        {formatFixed(before.score, 2)} → {formatFixed(proposedScore, 2)}
      </dd>
      <dt>Outcome</dt>
      <dd>
        <b>{accepted ? 'Accepted' : 'Rejected'}</b>; the probability of accepting was{' '}
        {formatNumber(probability, 2)}
      </dd>
    </dl>
  );
}

export function ChainCard({
  race,
  chain,
  isStale,
}: {
  race: RaceBatch;
  chain: ChainReport;
  isStale: boolean;
}): ReactNode {
  const { rule, current, best, acceptance, unknown, explained } = chain;
  const { ciphertext } = race;
  return (
    <div className="card chain">
      <div className="heading">
        <h3>
          <Swatch pen={rulePen(rule)} />
          {RULES[rule].name}
        </h3>
        <span className="aside">
          score <b>{formatFixed(current.score, 1)}</b> · accepts{' '}
          <b>{formatPercent(acceptance, 0)}</b>
        </span>
      </div>
      <p className="aside">
        {RULES[rule].inChapter || 'An addition. '}
        {RULES[rule].summary}
      </p>
      <p
        className="mono decoding"
        data-testid={isStale ? undefined : `chain-${rule}`}
        data-step={current.step}
        data-logp={current.score}
      >
        <MarkedText text={applyKey(ciphertext, current.key)} marks={unknown} />
        {race.isCut && '…'}
      </p>
      <dl className="facts">
        <dt>Best</dt>
        <dd>
          <span className="mono">
            {applyKey(ciphertext.slice(0, BRIEF), best.key)}
            {ciphertext.length > BRIEF && '…'}
          </span>{' '}
          <span className="aside">{formatFixed(best.score, 1)}</span>
        </dd>
        <dt>Key</dt>
        <dd className="mono key">
          <span>{LETTERS.toUpperCase()}</span>
          {fromCodes(current.key)}
        </dd>
      </dl>
      {explained && <Working step={explained} ciphertext={ciphertext} />}
    </div>
  );
}
