import { use, type ReactNode } from 'react';
import { coefficientsCsv } from '../../core/model/export/coefficients-csv';
import { CopyButton } from '../../ui/controls/CopyButton';
import { CsvButton } from '../../ui/controls/CsvButton';
import { simulateCurve } from '../../core/model/examples/noisy-curve';
import { useDraw } from '../../figures/ridge/simulation';
import { useRidgeStore } from '../../figures/shared/ridge-context';
import { useSettings } from '../../figures/shared/settings-context';
import type { CurrentFit } from '../../figures/ridge/current-fit';
import { LatestFit } from './latest-fit';

/** The ways to hand the fit on. */
export function Exports(shown: CurrentFit): ReactNode {
  const { exact: fit, lambda } = use(LatestFit) ?? shown;
  const { script } = useRidgeStore().table;
  const data = useSettings((settings) => settings.data);
  const draw = useDraw();
  const example = ['own', 'chapter', 'decay'].includes(data) ? undefined : `${data}.csv`;
  return (
    <>
      {example && (
        <a
          className="aside"
          href={
            draw ? `data:text/csv,${encodeURIComponent(simulateCurve(draw))}` : `data/${example}`
          }
          download={example}
        >
          {example}
        </a>
      )}
      <CopyButton label="Copy as Python, with the table" text={script} />
      <CsvButton title="Coefficients" rows={() => coefficientsCsv(fit, lambda)} />
    </>
  );
}
