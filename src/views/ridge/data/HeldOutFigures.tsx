import { useMemo, type ReactNode } from 'react';
import type { Fit } from '../../../core/model/validation/fit';
import { heldOutAt, type HeldOut } from '../../../core/model/validation/held-out';
import { formatFixed, formatNumber, formatPercent } from '../../../ui/format';
import { useTable } from '../../../figures/shared/ridge-context';
import { useChange, useSettings } from '../../../figures/shared/settings-context';
import { uniqBy } from 'es-toolkit';
import { readSplit, writeSplit, type Split } from '../../../core/model/terms/model-choice';
import { newRowsOf, sameRowsOf } from '../../../core/model/validation/split-names';
import { Options } from '../../../ui/controls/Options';
import { useInTurn } from '../../../ui/use-in-turn';

/** Rounding must not make a good fit look perfect, or a useless one read "−0.00". */
function formatR2(r2: number): string {
  if (r2 <= -10) return formatNumber(r2, 2);
  return formatFixed(Math.abs(r2) < 0.005 ? 0 : r2, r2 > 0.99 ? 4 : 2);
}

/** The rows that the figures are for. It is a menu if the table allows more than one split. */
function SplitMenu({ split, splits }: { split: Split; splits: Split[] }): ReactNode {
  const change = useChange();
  const chosen = useSettings(({ validate }) => validate);
  const all = uniqBy([...splits, split], writeSplit);
  if (all.length === 1 && !chosen) return newRowsOf(split);
  return (
    <select
      aria-label="Rows to predict for"
      value={writeSplit(chosen ?? split)}
      onChange={({ target: { value } }) => change({ validate: value ? readSplit(value) : null })}
    >
      <Options options={all.map((one) => [writeSplit(one), newRowsOf(one)])} />
      {/* The split that was found unasked may be none of these. */}
      {chosen && <option value="">the rows that the table suggests</option>}
    </select>
  );
}

const mainFigure = ({ r2, accuracy }: HeldOut): string =>
  accuracy === undefined ? formatR2(r2 ?? 0) : formatPercent(accuracy, 0);

export function HeldOutFigures({ fit, splits }: { fit: Fit; splits: Split[] }): ReactNode {
  const latest = useSettings((settings) => settings.lambda);
  const isStale = useTable((state) => state.isStale);
  // Some figures take a pass over the sample, which must not hold up a drag.
  const later = useInTurn(useMemo(() => ({ lambda: latest }), [latest]));
  const lambda = fit.outcome.isLog || fit.outcome.isLogOdds ? later.lambda : latest;
  const heldOut = useMemo(() => heldOutAt(fit, lambda), [fit, lambda]);
  const { r2, rmse, logLoss, auc, baseline = 0 } = heldOut;
  const { split, byRows, outcome, responseMean } = fit;
  if (r2 === null) return <span>It is the same in every row.</span>;
  if (!Number.isFinite(rmse)) return <span>At this λ, unseen rows cannot be predicted.</span>;
  const rows = (
    <>
      <SplitMenu split={split} splits={splits} />
      {byRows && ` (${mainFigure(byRows)} for ${sameRowsOf(split)})`}
    </>
  );
  return (
    <span data-testid="held-out" data-r2={r2} data-by={split.by} aria-busy={isStale}>
      {logLoss === undefined ? (
        <>
          R² is <b>{mainFigure(heldOut)}</b> for {rows}, with a typical error of{' '}
          <b>{formatNumber(rmse, 3)}</b>.
        </>
      ) : (
        <>
          It is right <b>{mainFigure(heldOut)}</b> of the time for {rows}, against{' '}
          {formatPercent(baseline, 0)} for always guessing “
          {outcome.levels?.[Number(responseMean > 0.5)]}”. Log loss {formatFixed(logLoss, 3)}
          {typeof auc === 'number' && `, AUC ${formatFixed(auc, 2)}`}.
        </>
      )}
    </span>
  );
}
