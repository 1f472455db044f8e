import { useEffect, useState, type ReactNode } from 'react';
import { EXAMPLE_IDS, EXAMPLES } from '../../core/model/examples/examples';
import type { Settings } from '../../state/settings/setting-table';
import { Chips } from '../../ui/controls/Chips';
import { FilePicker } from '../../ui/controls/FilePicker';
import { Notice } from '../../ui/feedback/Notice';
import { useFileDrop } from '../../ui/controls/use-file-drop';
import { RestoreButton } from './RestoreButton';
import { useRidgeStore, useTable } from './ridge-context';
import { useChange, useSettings } from './settings-context';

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

/** The examples, and the ways to open one's own table: a file, a paste or a drop. */
export function TablePicker(): ReactNode {
  const { choose, open } = useRidgeStore().table;
  const data = useSettings((settings) => settings.data);
  const file = useSettings((settings) => settings.tableFile);
  const refusal = useTable((state) => state.refusal);
  const [isPasting, setPasting] = useState(false);
  const isDropping = useFileDrop(open);
  useEffect(() => {
    const onPaste = (event: ClipboardEvent): void => takePaste(event, open);
    addEventListener('paste', onPaste);
    return (): void => removeEventListener('paste', onPaste);
  }, [open]);

  const options = EXAMPLE_IDS.map((id): [Settings['data'], string] => [id, EXAMPLES[id].name]);
  return (
    <>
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
      {isDropping && <p className="drop-hint">Drop a table to fit it</p>}
    </>
  );
}
