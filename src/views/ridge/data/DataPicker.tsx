import { openingMethods } from '../../../state/settings/opening-methods';
import { TablePicker } from '../../../figures/shared/TablePicker';
import type { ReactNode } from 'react';
import { EXAMPLES } from '../../../core/model/examples/examples';
import { Disclosure } from '../../../ui/controls/Disclosure';
import { useTable } from '../../../figures/shared/ridge-context';
import { useChange, useSettings } from '../../../figures/shared/settings-context';
import { TableStatus } from '../../../figures/shared/TableStatus';
import { ShapeBar } from '../shape/ShapeBar';
import { Decisions } from './Decisions';
import { Headline } from './Headline';
import { ModelPicker } from './ModelPicker';
import { Suggestions } from './Suggestions';
import { Question, TablePreview } from './TablePreview';

export function DataPicker(): ReactNode {
  const change = useChange();
  const data = useSettings((settings) => settings.data);
  const file = useSettings((settings) => settings.tableFile);
  const table = useTable((state) => state.table);
  const fault = useTable((state) => state.failure?.kind);
  const own = data === 'own' ? file : null;
  return (
    <div className="stack data">
      <TablePicker />
      {own && (fault === 'decimal' || fault === 'dates') ? (
        <Question file={own} about={fault} />
      ) : (
        <TableStatus />
      )}
      {data !== 'own' && <p className="aside">{EXAMPLES[data].about}</p>}
      {table && (
        <div className="row about">
          <Headline table={table} />
          <Disclosure summary="Columns and model">
            <ModelPicker table={table} />
            <TablePreview summary={table.summary} file={own} />
          </Disclosure>
        </div>
      )}
      {own && table && <Decisions file={own} table={table} />}
      {own && table && <Suggestions table={table} />}
      {own && table?.choice.predictors.length === 1 && (
        <p className="aside">
          Do you know the curve’s formula?{' '}
          <a
            href="#/optimizers"
            onClick={() =>
              change({ problem: 'fit', methods: openingMethods('fit'), start: null, window: null })
            }
          >
            Fit its parameters
          </a>
          .
        </p>
      )}
      {table && <ShapeBar table={table} />}
    </div>
  );
}
