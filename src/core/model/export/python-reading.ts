import { encodingNamed } from '../../text/code-pages';
import { CODE_PAGES } from '../../text/detect-encoding';
import { DELIMITER_CHARACTERS } from '../table/cells/delimiters';
import { misreadSigns } from '../table/columns/currency';
import type { TableFormat } from '../table/format';
import type { Layout } from './layout';
import { literal } from './python-literal';

/** Where Python knows a WHATWG encoding by another name. */
const CODECS: Record<string, string> = {
  'utf-8': 'utf-8-sig',
  shift_jis: 'cp932',
  'euc-kr': 'cp949',
  gbk: 'gb18030',
  'windows-874': 'cp874',
  'x-mac-cyrillic': 'mac-cyrillic',
};

function reader({ sheet, encoding = 'utf-8', delimiter = 'comma' }: TableFormat): string {
  if (sheet !== undefined) return `pd.read_excel(\n    FILE, sheet_name=${literal(sheet)},`;
  const separator =
    delimiter === 'space'
      ? String.raw`r"\s+"`
      : delimiter === 'aligned'
        ? String.raw`r"\s{2,}|\t", engine="python"`
        : literal(DELIMITER_CHARACTERS[delimiter]);
  return `pd.read_csv(\n    FILE, sep=${separator}, encoding=${literal(CODECS[encoding] ?? encoding)}, skipinitialspace=True,`;
}

/** Statements that leave the table's cells, as text, in `cells`. */
export function readingLines({ format, firstLine, setAside, columns }: Layout): string[] {
  const width = Math.max(...columns.map(({ place }) => place)) + 1;
  return [
    '# The cells as text. Columns are numbered from 0.',
    `cells = ${reader(format)}`,
    `    header=None, skiprows=${firstLine - 1}, names=range(${width}), usecols=range(${width}), dtype=str, keep_default_na=False,`,
    ').fillna("").apply(lambda column: column.str.strip())',
    ...(setAside.length > 0
      ? [
          'cells = cells[(cells != "").any(axis=1)].reset_index(drop=True)',
          `cells = cells.drop(index=${literal(setAside)}, errors="ignore")  # totals, notes and rows left out`,
        ]
      : []),
  ];
}

/** Further branches of a pattern: what currency signs look like if the file is not in this code page after all. */
function otherSigns(encoding: string | undefined): string {
  const pages = CODE_PAGES.filter((page) => encodingNamed(page) === encoding);
  return pages.length > 0 ? `${misreadSigns(['€', '£', '¥'], pages)}|` : '';
}

/** The functions that a script may call, by name. */
export const helpersFor = ({ decimal, dates, encoding }: TableFormat) =>
  ({
    number: String.raw`def number(text):
    text = text.str.replace(r"(?<=[\d%])(?: +[bcdefnprsuz]{1,2}| ?\([a-z]{1,2}\)| ?\[\w{1,2}\])$|${otherSigns(encoding)}[$€£¥₹%*†‡\s'’${decimal === 'comma' ? '.' : ','}]", "", regex=True)
    text = text.str.replace(r"^\((.*)\)$", r"-\1", regex=True).str.replace("−", "-")${decimal === 'comma' ? '.str.replace(",", ".")' : ''}
    return pd.to_numeric(text, errors="coerce").astype(float).where(np.isfinite)`,
    days: `def days(text):
    dates = pd.to_datetime(text.str.rstrip("*†‡"), dayfirst=${dates === 'day-first' ? 'True' : 'False'}, errors="coerce", utc=True)
    return (dates - pd.Timestamp(0, tz="UTC")) / pd.Timedelta(days=1)`,
    respell: `def respell(text, levels):
    key = lambda value: " ".join(value.lower().split())
    return text.map(key).map({key(level): level for level in levels})`,
    category: `def category(values, levels, rare=()):
    """The first level is the baseline. Any value that is not listed is a gap."""
    return values.map({**{level: str(level) for level in levels}, **{level: "(other)" for level in rare}})`,
  }) as const;
