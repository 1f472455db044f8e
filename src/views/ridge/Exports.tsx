import { use, type ReactNode } from 'react';
import { coefficientsCsv } from '../../core/model/export/coefficients-csv';
import { pythonScript } from '../../core/model/export/python';
import { CopyButton } from '../../ui/controls/CopyButton';
import { CsvButton } from '../../ui/controls/CsvButton';
import { simulateCurve } from '../../core/model/examples/noisy-curve';
import { useDraw } from '../../figures/ridge/simulation';
import { useTable } from '../../figures/shared/ridge-context';
import { useSettings } from '../../figures/shared/settings-context';
import type { Standing } from '../../figures/ridge/standing';
import { LatestStanding } from './latest-standing';

/** The ways to hand the fit on. */
export function Exports(shown: Standing): ReactNode {
  const { exact: fit, lambda } = use(LatestStanding) ?? shown;
  const layout = useTable((state) => state.layout);
  const data = useSettings((settings) => settings.data);
  const own = useSettings(({ tableFile }) => tableFile?.name);
  const draw = useDraw();
  // The chapter's table is simulated on the spot, so a script has no file to read.
  const example = data === 'own' || data === 'chapter' ? undefined : `${data}.csv`;
  const file = data === 'own' ? own : example;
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
      {file && layout && (
        <CopyButton label="Copy as Python" text={() => pythonScript(fit, lambda, layout, file)} />
      )}
      <CsvButton title="Coefficients" rows={() => coefficientsCsv(fit, lambda)} />
    </>
  );
}
