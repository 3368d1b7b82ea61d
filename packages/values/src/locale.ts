export type DateOrder = 'mdy' | 'dmy' | 'ymd';

/** What PowerBuilder takes from the Windows regional settings. Here it is always given, never read from the machine. */
export interface Locale {
  readonly decimalMark: string;
  readonly thousandsSeparator: string;
  readonly currencySymbol: string;
  /** The order of a date written in digits alone. A leading year of four digits is always understood. */
  readonly dateOrder: DateOrder;
  /** The display formats behind [Currency], [ShortDate], [LongDate] and [Time]. */
  readonly currencyFormat: string;
  readonly shortDateFormat: string;
  readonly longDateFormat: string;
  readonly timeFormat: string;
  readonly monthNames: readonly string[];
  /** Sunday first. */
  readonly dayNames: readonly string[];
}

export const US_ENGLISH: Locale = {
  decimalMark: '.',
  thousandsSeparator: ',',
  currencySymbol: '$',
  dateOrder: 'mdy',
  currencyFormat: '$#,##0.00;($#,##0.00)',
  shortDateFormat: 'm/d/yyyy',
  longDateFormat: 'dddd, mmmm d, yyyy',
  timeFormat: 'hh:mm:ss',
  monthNames: 'January February March April May June July August September October November December'.split(' '),
  dayNames: 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' '),
};

/** Gives the wall-clock time as `yyyy-mm-dd hh:mm:ss[.ffffff]`. */
export type Clock = () => string;

/** The machine's local time, which is what Today() and Now() mean in PowerBuilder. */
export const systemClock: Clock = () => {
  const now = new Date();
  const local = new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString();
  const fraction = now.getMilliseconds() === 0 ? '' : `${local.slice(19, 23)}000`;
  return `${local.slice(0, 10)} ${local.slice(11, 19)}${fraction}`;
};
