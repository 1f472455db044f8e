import { useEffect, useState, type ReactNode } from 'react';
import { EXAMPLE_IDS, EXAMPLES } from '../../../core/model/examples/examples';
import type { Settings } from '../../../state/settings/setting-table';
import { Chips } from '../../../ui/controls/Chips';
import { Disclosure } from '../../../ui/controls/Disclosure';
import { FilePicker } from '../../../ui/controls/FilePicker';
import { Notice } from '../../../ui/feedback/Notice';
import { useFileDrop } from '../../../ui/controls/use-file-drop';
import { RestoreButton } from '../../../figures/shared/RestoreButton';
import { useRidgeStore, useTable } from '../../../figures/shared/ridge-context';
import { useChange, useSettings } from '../../../figures/shared/settings-context';
import { TableStatus } from '../../../figures/shared/TableStatus';
import { ShapeBar } from '../shape/ShapeBar';
import { Decisions } from './Decisions';
import { Headline } from './Headline';
import { ModelPicker } from './ModelPicker';
import { Suggestions } from './Suggestions';
import { Question, TablePreview } from './TablePreview';

const pastedTable = (text: string): File => new File([text], 'Pasted table');

/** A table pasted anywhere but into a small field goes straight to the worker, however large. */
function takePaste(event: ClipboardEvent, open: (file: File) => void): void {
  const text = event.clipboardData?.getData('text') ?? '';
  const file = event.clipboardData?.files[0];
  if (event.target instanceof HTMLInputElement && event.target.type === 'text') return;
  if (text.trim().includes('\n')) open(pastedTable(text));
  else if (file) open(file);
  else return;
  event.preventDefault();
}

function PasteBox(): ReactNode {
  const { open } = useRidgeStore().table;
  const change = useChange();
  const text = useSettings((settings) => settings['table-text']);
  return (
    <div className="row paste">
      <textarea
        className="mono"
        aria-label="Table text"
        placeholder="Paste cells from a spreadsheet, or type rows of CSV"
        value={text}
        onChange={(event) => change({ 'table-text': event.target.value })}
      />
      <button disabled={text.trim() === ''} onClick={() => open(pastedTable(text))}>
        Use this
      </button>
    </div>
  );
}

export function DataPicker(): ReactNode {
  const { choose, open } = useRidgeStore().table;
  const data = useSettings((settings) => settings.data);
  const file = useSettings((settings) => settings.tableFile);
  const table = useTable((state) => state.table);
  const refusal = useTable((state) => state.refusal);
  const fault = useTable((state) => state.failure?.kind);
  const [isPasting, setPasting] = useState(false);
  const isDropping = useFileDrop(open);
  useEffect(() => {
    const onPaste = (event: ClipboardEvent): void => takePaste(event, open);
    addEventListener('paste', onPaste);
    return (): void => removeEventListener('paste', onPaste);
  }, [open]);

  const options = EXAMPLE_IDS.map((id): [Settings['data'], string] => [id, EXAMPLES[id].name]);
  const own = data === 'own' ? file : null;
  return (
    <div className="stack data">
      <div className="row">
        <Chips
          label="Data"
          value={data}
          options={file ? [...options, ['own', file.name]] : options}
          onChange={choose}
        />
        <FilePicker label="Open your table" onFile={open} />
        <button aria-expanded={isPasting} onClick={() => setPasting(!isPasting)}>
          Paste one
        </button>
        <RestoreButton kind="table" />
      </div>
      {isPasting && <PasteBox />}

      {refusal && <Notice tone="error" message={refusal} />}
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
      {table && <ShapeBar table={table} />}
      {isDropping && <p className="drop-hint">Drop a table to fit it</p>}
    </div>
  );
}
