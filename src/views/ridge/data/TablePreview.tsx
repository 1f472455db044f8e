import type { ReactNode } from 'react';
import { DELIMITERS } from '../../../core/model/table/cells/delimiters';
import { DECIMAL_MARKS } from '../../../core/model/table/columns/number';
import { DATE_ORDERS, type TableFormat } from '../../../core/model/table/format';
import type { TableSummary } from '../../../core/model/table/summary';
import { countOf } from '../../../ui/format';
import { Notice } from '../../../ui/feedback/Notice';
import { ScrollingTable } from '../../../ui/ScrollingTable';
import { Select } from '../../../ui/controls/Select';
import type { UserFile } from '../../../worker/user-file';
import { useRidgeStore, useTable } from '../../../figures/shared/ridge-context';
import { ANSWERS } from '../../../figures/shared/answers';

const MOST_COLUMNS = 40;

/** The menu's. The command takes any other too. */
const ENCODINGS =
  `utf-8 utf-16le utf-16be windows-1250 windows-1251 windows-1252 windows-1253 windows-1254 windows-1255
  windows-1256 windows-1257 windows-1258 windows-874 iso-8859-2 iso-8859-5 iso-8859-7 iso-8859-15 koi8-r koi8-u ibm850 ibm866 macintosh
  shift_jis euc-jp gb18030 big5 euc-kr`.split(/\s+/);

const named = <Value extends string>(values: readonly Value[]): [Value, string][] =>
  values.map((value) => [value, value]);

export function Question({
  file,
  about,
}: {
  file: UserFile;
  about: keyof typeof ANSWERS;
}): ReactNode {
  const { reread } = useRidgeStore().table;
  const message = useTable(({ failure }) => failure?.message);
  return (
    <Notice tone="warning" message={`${message} Which does this file use?`}>
      {ANSWERS[about].map(([label, answer]) => (
        <button key={label} onClick={() => reread(file, answer)}>
          {label}
        </button>
      ))}
    </Notice>
  );
}

function Detected({ format, file }: { format: TableFormat; file: UserFile }): ReactNode {
  const { reread } = useRidgeStore().table;
  return (
    <>
      {format.encoding && (
        <Select
          label="Encoding"
          value={format.encoding}
          options={named([...new Set([...ENCODINGS, format.encoding])])}
          onChange={(encoding) => reread(file, { encoding })}
        />
      )}
      {format.delimiter && (
        <Select
          label="Delimiter"
          value={format.delimiter}
          options={named(DELIMITERS)}
          onChange={(delimiter) => reread(file, { delimiter })}
        />
      )}
      {file.overrides.dates && (
        <Select
          label="Dates"
          value={file.overrides.dates}
          options={named(DATE_ORDERS)}
          onChange={(dates) => reread(file, { dates })}
        />
      )}
      <Select
        label="Decimal mark"
        value={format.decimal ?? 'point'}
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
