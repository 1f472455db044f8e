import { signOf, withQuantities, type Signed } from './quantities';
import { NO_TEXT, type Ambiguity, type Column } from './column';
import { isMissing, isMissingText, parseNumber, type DecimalMark } from './number';

const CODE = /^\d+[-/ ]?[A-Z]{1,2}\d*$|^\d+[a-d]$|^[A-Z]{1,3}-?\d+[A-Z]?$/;
/** Such as "PC 1759", "C536379", "inv-2041", "4F2A91" and "02134-1001". No slip of the hand looks like these. */
const LONG_CODE =
  /^(?=(?:\D*\d){3})(?:[A-Z][A-Z\d./ #_-]*\d[A-Z]?|[A-Za-z]{1,4}[-_]?\d+|\d+[A-Z]+\d[A-Z\d]*|\d{5,}(?:-\d+)+|\d{5,}[A-Za-z])$/;
const FEWEST_LONG_CODES = 5;
const PADDED_DIGITS = 5;
/** Fewer codes than this among whole numbers are slips of the hand. */
const LEAST_CODE_SHARE = 0.02;
const UNSURE_FLAGS = { comma: 1, point: 2 } as const;

const isDigit = (character: string): boolean => character >= '0' && character <= '9';

/** Collects one column's cells into typed arrays, and settles what they mean at the end. */
export class ColumnBuilder {
  /** The decimal marks that some cell shows beyond doubt. */
  readonly marks = { point: false, comma: false };
  private readonly values: Float64Array;
  private codes: Int32Array | undefined;
  private unsure: Uint8Array | undefined;
  private readonly levels = new Map<string, number>();
  private readonly firstUnsure: Partial<Record<DecimalMark, Ambiguity>> = {};
  private readonly naRows: number[] = [];
  private readonly signed: Signed = new Map();
  private marksGaps = false;
  private numbers = 0;
  private labels = 0;
  private codeLike = 0;
  private longCodes = 0;
  private isZeroPadded = false;
  private hasShortInteger = false;
  private hasUnsureEndingInZero = false;

  constructor(
    private readonly name: string,
    private readonly capacity: number,
    private readonly textCanBeMissing: boolean,
  ) {
    this.values = new Float64Array(capacity).fill(NaN);
  }

  add(cell: string, row: number, line: number): void {
    if (cell === '') return;
    const number = parseNumber(cell);
    if (!number) {
      if (isMissing(cell)) this.marksGaps = true;
      else this.labels++;
      const isLongCode = LONG_CODE.test(cell);
      if (isLongCode) this.longCodes++;
      if (isLongCode || CODE.test(cell)) this.codeLike++;
      if (!(this.textCanBeMissing && isMissingText(cell))) this.setText(row, cell);
      else if (cell === 'NA') this.naRows.push(row);
      return;
    }
    const { value, form } = number;
    this.values[row] = value;
    this.numbers++;
    if (!isDigit(cell[0]) || !isDigit(cell[cell.length - 1])) this.noteSign(cell, row);
    this.isZeroPadded ||=
      form === 'integer' && cell[0] === '0' && cell.length >= PADDED_DIGITS && /^\d+$/.test(cell);
    if (form === 'integer') this.hasShortInteger ||= value !== 0 && Math.abs(value) < 1000;
    else if (form === 'point' || form === 'comma') this.marks[form] = true;
    else {
      const mark = form === 'unsure-comma' ? 'comma' : 'point';
      this.unsure ??= new Uint8Array(this.capacity);
      this.unsure[row] = UNSURE_FLAGS[mark];
      this.firstUnsure[mark] ??= { of: 'decimal', cell, line };
      this.hasUnsureEndingInZero ||= mark === 'comma' && value % 10 === 0;
    }
  }

  /** `chosen` is the user's answer, or what the other columns show. "1.234" is a decimal unless `doubtsPoint`. */
  finish(rows: number, chosen: DecimalMark | undefined, doubtsPoint: boolean): Column {
    const values = this.values.subarray(0, rows);
    const mark = this.ownMark() ?? chosen;
    const { comma, point } = this.firstUnsure;
    const ambiguity = mark ? null : (comma ?? (doubtsPoint ? point : null) ?? null);
    const decimalFlag = UNSURE_FLAGS[mark ?? 'point'];
    this.unsure?.forEach((flag, row) => {
      if (flag === decimalFlag) values[row] /= 1000;
    });

    const isNumeric = this.numbers > 0 && this.numbers >= this.labels;
    const areWhole = !this.marks.point && !this.marks.comma && !this.unsure;
    const areCodes =
      areWhole && (this.codeLike >= LEAST_CODE_SHARE * rows || this.longCodes >= FEWEST_LONG_CODES);
    const cells = (): Pick<Column, 'codes' | 'levels'> => ({
      codes: this.codes?.subarray(0, rows) ?? new Int32Array(),
      levels: [...this.levels.keys()],
    });
    const plain: Column = {
      name: this.name,
      kind: isNumeric ? (areCodes ? 'codes' : 'number') : 'text',
      values,
      ...cells(),
      decimal: mark,
      ambiguity: isNumeric ? ambiguity : null,
      isZeroPadded: this.isZeroPadded,
      marksGaps: this.marksGaps,
    };
    const mayHaveUnits = this.textCanBeMissing && this.labels + this.signed.size > 0;
    const column = mayHaveUnits ? withQuantities(plain, this.signed, mark) : plain;
    if (column.kind === 'number') return column;
    values.forEach((value, row) => Number.isNaN(value) || this.setText(row, String(value)));
    return { ...column, ...cells(), naRows: column.kind === 'text' ? this.naRows : undefined };
  }

  private noteSign(cell: string, row: number): void {
    const sign = signOf(cell);
    if (!sign) return;
    const known = this.signed.get(sign);
    if (known) known.rows.push(row);
    else this.signed.set(sign, { cell, rows: [row] });
  }

  private ownMark(): DecimalMark | undefined {
    const { point, comma } = this.marks;
    if (point !== comma) return point ? 'point' : 'comma';
    // No number format writes both "950" and "1,200" with decimal commas.
    return !point && this.hasShortInteger && this.hasUnsureEndingInZero ? 'point' : undefined;
  }

  private setText(row: number, cell: string): void {
    const text = cell.normalize();
    const code = this.levels.get(text) ?? this.levels.size;
    this.levels.set(text, code);
    this.codes ??= new Int32Array(this.capacity).fill(NO_TEXT);
    this.codes[row] = code;
  }
}
