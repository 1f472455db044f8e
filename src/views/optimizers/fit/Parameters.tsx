import type { ReactNode } from 'react';
import { isFixed } from '../../../core/model/curve/problem';
import { curveReport, intervalText } from '../../../core/model/curve/report';
import { withError } from '../../../core/model/curve/rounding';
import { HowSureButton, SamplingStatus } from '../../../figures/curve/sampling/HowSure';
import { useCurve, useSampling } from '../../../figures/optimizers/context';
import { CopyButton } from '../../../ui/controls/CopyButton';
import { CsvButton } from '../../../ui/controls/CsvButton';
import { Announcer } from '../../../ui/feedback/Announcer';
import { Notice } from '../../../ui/feedback/Notice';
import type { CurveResult } from '../../../worker/jobs/curve';

export function Parameters({ result }: { result: CurveResult }): ReactNode {
  const isStale = useCurve((state) => state.isStale);
  const { problem, fit, rows, notes } = result;
  const { parameters } = problem.equation;
  const intervals = useSampling(({ posterior }) => posterior?.intervals);
  const report = curveReport(problem, fit, rows, intervals);
  const isUndetermined = (j: number): boolean =>
    fit.redundant.includes(j) || fit.runaway.includes(j);
  return (
    <section className="stack parameters">
      <div className="heading">
        <h2>Parameters</h2>
        <HowSureButton />
        <CopyButton label="Copy" text={() => [...report, ...notes].join('\n')} />
        <CsvButton
          title="Parameters"
          rows={() => [
            ['parameter', 'value', 'standard_error', ...(intervals ? ['low_95', 'high_95'] : [])],
            ...parameters.map((name, j) => [
              name,
              fit.values[j],
              fit.standardErrors[j] ?? '',
              ...(intervals ? (intervals[j] ?? ['', '']) : []),
            ]),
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
              {intervals?.[j] && (
                <span
                  className="aside interval"
                  data-testid={`interval-${name}`}
                  data-low={intervals[j][0]}
                  data-high={intervals[j][1]}
                >
                  95%: {intervalText(intervals[j])}
                </span>
              )}
            </dd>
          </div>
        ))}
      </dl>
      <p className="aside">{report.at(-1)}.</p>
      <SamplingStatus />
      {notes.map((note) => (
        <Notice key={note} tone="warning" message={note} />
      ))}
      <Announcer result={report.slice(1, -1).join(', ')} />
    </section>
  );
}
