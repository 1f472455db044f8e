import type { ReactNode } from 'react';
import { DELIMITERS } from '../../core/table/cells/delimiters';
import { DECIMAL_MARKS } from '../../core/table/columns/number';
import type { TableFormat } from '../../core/table/read-table';
import type { TableSummary } from '../../core/table/summary';
import { ENCODINGS } from '../../core/table/cells/decode-text';
import { userFile } from '../../state/settings';
import { loadTable, useTable } from '../../state/table';
import { countOf } from '../../ui/format';
import { Notice } from '../../ui/Notice';
import { ScrollingTable } from '../../ui/ScrollingTable';
import { Select } from '../../ui/Select';
import type { UserFile } from '../../worker/user-file';

const MOST_COLUMNS = 40;

const reread = ({ name, blob, overrides }: UserFile, changes: Partial<TableFormat>): void =>
  loadTable(userFile(name, blob, { ...overrides, ...changes }), 'decimal' in changes);
const named = <Value extends string>(values: readonly Value[]): [Value, string][] =>
  values.map((value) => [value, value]);

export function DecimalQuestion({ file }: { file: UserFile }): ReactNode {
  const message = useTable(({ failure }) => failure?.message);
  return (
    <Notice tone="warning" message={`${message} Which does this file use?`}>
      <button onClick={() => reread(file, { decimal: 'point' })}>Decimal point: 1,234.5</button>
      <button onClick={() => reread(file, { decimal: 'comma' })}>Decimal comma: 1.234,5</button>
    </Notice>
  );
}

function Detected({ format, file }: { format: TableFormat; file: UserFile }): ReactNode {
  return (
    <>
      <Select
        label="Encoding"
        value={format.encoding}
        options={named(ENCODINGS)}
        onChange={(encoding) => reread(file, { encoding })}
      />
      <Select
        label="Delimiter"
        value={format.delimiter}
        options={named(DELIMITERS)}
        onChange={(delimiter) => reread(file, { delimiter })}
      />
      <Select
        label="Decimal mark"
        value={format.decimal}
        options={named(DECIMAL_MARKS)}
        onChange={(decimal) => reread(file, { decimal })}
      />
      <Select
        label="Header"
        value={format.header ? 'yes' : 'no'}
        options={named(['yes', 'no'])}
        onChange={(header) => reread(file, { header: header === 'yes' })}
      />
    </>
  );
}

export function TablePreview({
  summary,
  file,
}: {
  summary: TableSummary;
  file: UserFile | null;
}): ReactNode {
  const columns = summary.columns.slice(0, MOST_COLUMNS);
  return (
    <>
      <div className="row roomy">
        <b>
          {countOf(summary.rows, 'row')}, {countOf(summary.columns.length, 'column')}
        </b>
        {file && <Detected format={summary.format} file={file} />}
      </div>
      <ScrollingTable
        label="First rows"
        headings={columns.map(({ name, kind }) => (kind === 'number' ? `#${name}` : ` ${name}`))}
      >
        {columns[0].preview.map((_, row) => (
          <tr key={row}>
            {columns.map(({ name, kind, preview: { [row]: cell } }) => (
              <td key={name} className={kind}>
                {typeof cell === 'number'
                  ? Number(cell.toPrecision(10))
                  : (cell?.slice(0, 40) ?? <i className="aside">missing</i>)}
              </td>
            ))}
          </tr>
        ))}
      </ScrollingTable>
    </>
  );
}
