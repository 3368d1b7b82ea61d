import { showValue } from '@pbds/values';
import { giving, orElse } from '../errors';

/** What database tools write for null. */
const WORDS = ['NULL', '\\N', '(null)', '(NULL)'];

/** A word counts as null in the whole file once it is seen where no text can stand. */
export class NullWords {
  private readonly words: string[];
  /** Those that only text columns have had so far. */
  private readonly doubted = new Set<string>();
  private readonly met = new Set<string>();

  constructor(
    private readonly given: string | undefined,
    /** Whether the file is the report of a tool such as sqlcmd, which always writes NULL. */
    isReport: boolean,
  ) {
    this.words = given !== undefined ? [given] : isReport ? ['NULL'] : [];
  }

  get hasDoubt(): boolean {
    return this.doubted.size > 0;
  }

  observe(text: string, isTextColumn: boolean): void {
    const first = text.charCodeAt(0);
    if (first !== 78 && first !== 92 && first !== 40) return;
    if (this.given !== undefined || !WORDS.includes(text)) return;
    this.met.add(text);
    if (this.words.includes(text)) return;
    if (isTextColumn) this.doubted.add(text);
    else {
      this.words.push(text);
      this.doubted.delete(text);
    }
  }

  has(text: string): boolean {
    return this.words.length > 0 && this.words.includes(text);
  }

  get notes(): string[] {
    return [...this.met].map((word) =>
      this.words.includes(word)
        ? `${showValue(word)} is taken for null${orElse('nullText', '""')}`
        : `${showValue(word)} is kept as text; if it stands for null, ${giving('nullText', word)}`,
    );
  }
}
