import type { ReactNode } from 'react';
import { isFixed } from '../../../core/model/curve/problem';
import { curveReport } from '../../../core/model/curve/report';
import { withError } from '../../../core/model/curve/rounding';
import { useCurve } from '../../../figures/optimizers/context';
import { CopyButton } from '../../../ui/controls/CopyButton';
import { CsvButton } from '../../../ui/controls/CsvButton';
import { Announcer } from '../../../ui/feedback/Announcer';
import { Notice } from '../../../ui/feedback/Notice';
import type { CurveResult } from '../../../worker/jobs/curve';

export function Parameters({ result }: { result: CurveResult }): ReactNode {
  const isStale = useCurve((state) => state.isStale);
  const { problem, fit, rows, notes } = result;
  const { parameters } = problem.equation;
  const report = curveReport(problem, fit, rows, undefined);
  const isUndetermined = (j: number): boolean =>
    fit.redundant.includes(j) || fit.runaway.includes(j);
  return (
    <section className="stack parameters">
      <div className="heading">
        <h2>Parameters</h2>
        <CopyButton label="Copy" text={() => [...report, ...notes].join('\n')} />
        <CsvButton
          title="Parameters"
          rows={() => [
            ['parameter', 'value', 'standard_error'],
            ...parameters.map((name, j) => [name, fit.values[j], fit.standardErrors[j] ?? '']),
          ]}
        />
      </div>
      <dl>
        {parameters.map((name, j) => (
          <div
            key={name}
            data-testid={isStale ? undefined : `parameter-${name}`}
            data-value={fit.values[j]}
            data-error={fit.standardErrors[j] ?? undefined}
          >
            <dt>{name}</dt>
            <dd>
              {withError(fit.values[j], fit.standardErrors[j])}
              <span className="aside">
                {isFixed(problem.bounds[j]) ? ' fixed' : isUndetermined(j) ? ' not determined' : ''}
              </span>
            </dd>
          </div>
        ))}
      </dl>
      <p className="aside">{report.at(-1)}.</p>
      {notes.map((note) => (
        <Notice key={note} tone="warning" message={note} />
      ))}
      <Announcer result={report.slice(1, -1).join(', ')} />
    </section>
  );
}
