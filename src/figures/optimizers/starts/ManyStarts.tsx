import type { ReactNode } from 'react';
import { maxBy } from '../../../core/arrays';
import type { CsvRows } from '../../../core/text/csv';
import { GRID, startOfCell } from '../../../core/optimize/many-starts';
import type { MapWindow } from '../../../core/optimize/problem';
import type { Basins, Survey } from '../../../state/optimizers/starts';
import { Chips } from '../../../ui/controls/Chips';
import { CsvButton } from '../../../ui/controls/CsvButton';
import { countOf, formatNumber, formatPercent, listOf } from '../../../ui/format';
import { ProgressBar } from '../../../ui/feedback/ProgressBar';
import { FailureNotice } from '../../shared/FailureNotice';
import { useOptimizersStore, useStarts } from '../context';

const csvOf = ({ methods, window }: Survey): CsvRows => [
  [
    'method',
    'start_x',
    'start_y',
    'ended',
    'minimum',
    'objective',
    'evaluations',
    'end_x',
    'end_y',
  ],
  ...methods.flatMap(({ method, endings, minima }) =>
    endings.map(({ reason, value, evaluations, point }, cell) => [
      method,
      ...startOfCell(window, cell),
      reason,
      minima[cell] + 1 || '',
      value,
      evaluations,
      ...point,
    ]),
  ),
];

/** Never rounded to all or none. */
export const successOf = ({ share }: Basins): string =>
  formatPercent(share, share > 0.995 && share < 1 ? 2 : share > 0 && share < 0.005 ? 2 : 0);

function verdictOn({ methods, minimumCount }: Survey): string {
  const name = (basins: Basins): string => basins.name;
  const surest = maxBy(methods, ({ share }) => share);
  if (surest.share === 0) return 'No method converged from any start.';
  const equals = methods.filter(({ share }) => share === surest.share);
  const cheapest = maxBy(
    methods.filter(({ share }) => share >= surest.share / 2),
    ({ median }) => -median,
  );
  const who =
    equals.length === methods.length && methods.length > 1
      ? 'Every method'
      : listOf(equals.map(name));
  const minima =
    minimumCount === 1 ? 'one minimum' : `${minimumCount > 12 ? 'many' : minimumCount} minima`;
  return `${who} converged from ${successOf(surest)} of the starts, and the runs found ${minima}. ${name(cheapest)} is cheapest, at a median of ${formatNumber(cheapest.median)} evaluations of all kinds.`;
}

function progressLabel(
  { methods }: Survey,
  share: number,
  secondsLeft: number | undefined,
): string {
  const [done, all] = [share, 1].map((part) =>
    formatNumber(Math.round(part * GRID * GRID * methods.length)),
  );
  const count = `${done} of ${all} runs`;
  if (secondsLeft === undefined) return count;
  const time =
    secondsLeft > 55
      ? countOf(Math.round(secondsLeft / 60), 'minute')
      : countOf(5 * Math.ceil(secondsLeft / 5), 'second');
  return `${count}, about ${time} left`;
}

export function StartsButton({ window }: { window: MapWindow }): ReactNode {
  const { starts } = useOptimizersStore();
  const isOn = useStarts(({ survey, progress }) => survey !== undefined && progress === undefined);
  return (
    <button onClick={() => (isOn ? starts.clear() : starts.run(window))}>
      {isOn ? 'Back to one start' : `Was it luck? Run ${formatNumber(GRID * GRID)} starts`}
    </button>
  );
}

export function ManyStarts({ window }: { window: MapWindow }): ReactNode {
  const { starts } = useOptimizersStore();
  const { survey, progress, secondsLeft, colouring, failure } = useStarts();
  if (progress !== undefined)
    return (
      <ProgressBar
        label={survey ? progressLabel(survey, progress, secondsLeft) : 'Running every start'}
        share={progress}
        onCancel={starts.clear}
      />
    );
  if (!survey) return <FailureNotice failure={failure} onRetry={() => starts.run(window)} />;
  const [least, most] = survey.costs.map((cost) => formatNumber(cost));
  return (
    <div className="row starts" data-testid="many-starts">
      <p className="finding">
        {verdictOn(survey)}{' '}
        <span className="aside">
          {colouring === 'cost'
            ? `Stronger colour costs more, from ${least} to ${most}.`
            : 'Each colour is a minimum.'}{' '}
          Dots are failures. Click a cell to replay it.
        </span>
      </p>
      <Chips
        label="Colour by"
        value={colouring}
        options={[
          ['minimum', 'Minimum'],
          ['cost', 'Cost'],
        ]}
        onChange={starts.colourBy}
      />
      <CsvButton title="Many starts" rows={() => csvOf(survey)} />
    </div>
  );
}
