// Tells rows of totals and footnotes from data, by their words, their sums and their empty cells.
import { type ColumnTable, type Field, isNumeric, type NumberVector } from '@pbds/values';
import { type Cell, cellText, isBlank, type Row } from '../table/source';
import type { NullWords } from './null-words';
import { RunningSum } from './running-sums';

export interface Summary {
  readonly what: 'a row of totals' | 'a footnote';
  /** Whether there is more to show it than could be chance. */
  readonly isSure: boolean;
}

/** Where a row stands, and how its values were read. */
export interface RowPlace {
  isAfterGap: boolean;
  next: Row | undefined;
  hasProblems: boolean;
}

const WORD =
  '(?:sub-?|sous-)?tota(?:l[est]?|les|al|ux)|sum(?:a|ma|me)?|somme|(?:zwischen|gesamt)(?:summe|ergebnis)|gesamt|' +
  'ergebnis|razem|celkem|toplam|összesen|yhteensä|итого|всего|average';
const EAST_ASIAN = '[合总總小][计計]|[합총소]계';
/** Quick, since it sees every text of the file. */
const MAY_BE_LABEL = new RegExp(`tota|s[uo]m|ges|erg|raz|cel|top|öss|yht|ито|все|ave|${EAST_ASIAN}`, 'i');
const IN_LABEL = new RegExp(String.raw`(?<!\p{L})(?:${WORD})(?!\p{L})|${EAST_ASIAN}`, 'iu');
const WHOLE_LABEL = new RegExp(
  String.raw`^\W*(?:grand )?(?:${WORD}|${EAST_ASIAN})(?: g[eé]n[eé]ral)?[\s:：*.]*$`,
  'iu',
);
const LONGEST_LABEL = 60;

const filledCount = (row: Row) => row.reduce((count, cell) => count + Number(!isBlank(cell)), 0);

export class SummaryRows {
  /** The positions in a row that hold numbers, and those that may hold a label. */
  private readonly numeric: number[];
  private readonly textual: number[];
  private readonly sums: RunningSum[];
  /** The positions that every row of data has filled. */
  private alwaysFilled: number[];
  private rowCount = 0;
  private gapCount = 0;
  private followsFootnote = false;

  constructor(
    private readonly columns: readonly number[],
    private readonly fields: readonly Field[],
    /** Whether people lay the file out. Programs write the keyed formats, and seldom add to the rows. */
    private readonly isLaidOut: boolean,
    private readonly nulls: NullWords,
  ) {
    const typeAt = (at: number) => fields[columns[at] as number]?.type;
    this.alwaysFilled = columns.map((_, at) => at);
    this.numeric = this.alwaysFilled.filter((at) => {
      const type = typeAt(at);
      return type !== undefined && isNumeric(type);
    });
    this.textual = this.alwaysFilled.filter((at) => (typeAt(at)?.kind ?? 'string') === 'string');
    this.sums = this.numeric.map(() => new RunningSum());
  }

  /** One that goes on from here, and leaves this one as it is. */
  copy(): SummaryRows {
    const sums = this.sums.map((sum) => sum.copy());
    return Object.assign(new SummaryRows(this.columns, this.fields, this.isLaidOut, this.nulls), { ...this, sums });
  }

  /** Whether a row that has too few fields to be read is a label or a remark. */
  static isRemark(row: Row): boolean {
    return filledCount(row) === 1 || row.some((cell) => IN_LABEL.test(cellText(cell)));
  }

  /** Takes the rows in order, each once its values are in `slot`. */
  judge(row: Row, table: ColumnTable, slot: number, place: RowPlace): Summary | undefined {
    let missing = 0;
    if (this.rowCount > 0) for (const at of this.alwaysFilled) missing += Number(this.isEmpty(row[at]));
    const label = this.labelOf(row, place.hasProblems);
    const isLast = place.next === undefined || (isBlank(place.next[1]) && filledCount(place.next) < filledCount(row));
    let summary: Summary | undefined;
    if (label !== undefined || missing > 0 || isLast || place.isAfterGap) {
      const values = this.numeric.map((_, index) => this.numberAt(table, index, slot));
      summary = this.asTotals(row, values, label, missing, isLast, place) ?? this.asFootnote(row, missing, place);
    }
    this.followsFootnote = summary?.what === 'a footnote' && summary.isSure;
    if (summary === undefined) this.addData(row, table, slot, missing, place);
    else if (summary.what === 'a row of totals') {
      for (const [index, sum] of this.sums.entries())
        sum.addSubtotal(this.numberAt(table, index, slot), summary.isSure);
    }
    return summary;
  }

  /** A query with ROLLUP gives its totals nulls for labels. */
  private isEmpty(cell: Cell | undefined): boolean {
    return isBlank(cell) || this.nulls.has(cellText(cell));
  }

  private numberAt(table: ColumnTable, index: number, slot: number): number {
    return (table.vector(this.columns[this.numeric[index] as number] as number) as NumberVector).number(slot);
  }

  /** A label that stands where a number or date belongs is a problem of its row. */
  private labelOf(row: Row, hasProblems: boolean): { text: string; isMisplaced: boolean } | undefined {
    for (const at of hasProblems ? row.keys() : this.textual) {
      const text = cellText(row[at]);
      if (!MAY_BE_LABEL.test(text) || text.trim().length > LONGEST_LABEL || !IN_LABEL.test(text)) continue;
      return { text, isMisplaced: !this.textual.includes(at) };
    }
    return undefined;
  }

  private asTotals(
    row: Row,
    values: readonly number[],
    label: ReturnType<SummaryRows['labelOf']>,
    missing: number,
    isLast: boolean,
    { isAfterGap }: RowPlace,
  ): Summary | undefined {
    const verdict = (isSure: boolean): Summary => ({ what: 'a row of totals', isSure: isSure && this.isLaidOut });
    const isWhole = label !== undefined && WHOLE_LABEL.test(label.text);
    // The third of the rows 1, 2 and 3 is no sum.
    const counters = this.sums.flatMap(({ nextNumber }, at) => (nextNumber ? at : []));
    const lacksNumber = counters.some((at) => Number.isNaN(values[at]));
    const counter = lacksNumber ? undefined : counters.find((at) => values[at] === this.sums[at]?.nextNumber);
    if (counter !== undefined && !isWhole) return undefined;
    // A sheet adds its values before it rounds them for show.
    const tolerance = label === undefined ? 1e-12 : 2e-4;
    const addends = this.sums.flatMap((sum, at) => {
      if (!values[at]) return [];
      return at === counter && this.sums.length > 1 ? 0 : sum.addends(values[at], tolerance);
    });
    const [most, fewest] = addends.length === 0 ? [0, 0] : [Math.max(...addends), Math.min(...addends)];
    if (label !== undefined) {
      if (label.isMisplaced || (isWhole && most > 0) || fewest > 1 || (most > 1 && missing > 0)) return verdict(true);
      // A DataWindow may keep its amounts as text.
      const hasNumbers = addends.length > 0 || (isWhole && row.some((cell) => /^\W*\d/.test(cellText(cell))));
      return hasNumbers && (isWhole || fewest > 0 || missing > 0 || isAfterGap) ? verdict(false) : undefined;
    }
    const hasOnlyNumbers = row.every((cell, at) => this.isEmpty(cell) || this.numeric.includes(at));
    if (fewest === 0) return this.isLaidOut && isLast && hasOnlyNumbers && missing > 1 ? verdict(false) : undefined;
    if (missing > 0 && (hasOnlyNumbers || fewest > 1 || isLast)) return verdict(hasOnlyNumbers && fewest > 1);
    const isBeyondChance = fewest > 2 || (fewest > 1 && values.some((value) => value % 1 || value > 20));
    return isLast && isBeyondChance ? verdict(false) : undefined;
  }

  private asFootnote(row: Row, missing: number, { isAfterGap, next }: RowPlace): Summary | undefined {
    if (!this.isLaidOut || this.columns.length === 1) return undefined;
    const isApart = this.followsFootnote || (isAfterGap && this.gapCount * 2 < this.rowCount);
    const [text = '', ...others] = row.filter((cell) => !isBlank(cell)).map((cell) => cellText(cell).trim());
    const words = others.length === 0 && /\p{L}/u.test(text) ? text.split(/\s+/).length : 0;
    if (missing === 0) return isApart && words > 1 ? { what: 'a footnote', isSure: false } : undefined;
    const isDoubtful = (isApart && (words > 0 || next === undefined)) || (words > 0 && missing > 1) || words > 2;
    return isDoubtful ? { what: 'a footnote', isSure: isApart && words > 1 } : undefined;
  }

  private addData(row: Row, table: ColumnTable, slot: number, missing: number, { isAfterGap }: RowPlace): void {
    for (let index = 0; index < this.sums.length; index++) this.sums[index]?.add(this.numberAt(table, index, slot));
    if (missing > 0 || this.rowCount === 0)
      this.alwaysFilled = this.alwaysFilled.filter((at) => !this.isEmpty(row[at]));
    if (isAfterGap && this.rowCount > 0) this.gapCount++;
    this.rowCount++;
  }
}
