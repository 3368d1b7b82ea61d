// The names of months in other languages, from the runtime's own tables.
import { invalidArgument, showValue, US_ENGLISH } from '@pbds/values';

/** Those that a message may suggest. */
const COMMON_LANGUAGES = 'es fr de it pt nl sv da nb fi pl cs hu ro tr ru uk el id'.split(' ');

const WORDS = /\p{L}{3,}/gu;

const known = new Map<string, Map<string, number>>();

function namesIn(language: string): Map<string, number> {
  const names = new Map<string, number>();
  for (const month of ['long', 'short'] as const) {
    // Some languages decline the name when a day goes with it.
    for (const day of [undefined, 'numeric'] as const) {
      const format = new Intl.DateTimeFormat(language, { month, day, timeZone: 'UTC', calendar: 'gregory' });
      for (let index = 0; index < 12; index++) {
        const part = format.formatToParts(Date.UTC(2024, index, 15)).find(({ type }) => type === 'month');
        for (const word of part?.value.toLowerCase().match(WORDS) ?? []) names.set(word, index);
      }
    }
  }
  // Windows and Oracle cut names to three letters, where these tables may have four. Windows also has Mrz.
  for (const [name, index] of [...names]) {
    const start = name.slice(0, 3);
    if ([...names].every(([other, at]) => at === index || !other.startsWith(start))) names.set(start, index);
  }
  return names.has('märz') ? names.set('mrz', 2) : names;
}

export function monthsOf(language: string): ReadonlyMap<string, number> {
  const isTag = /^[a-z]{2,3}(-[a-z]{4})?(-[a-z]{2})?$/i.test(language);
  if (!isTag || Intl.DateTimeFormat.supportedLocalesOf(language).length === 0) {
    throw invalidArgument(`${showValue(language)} is not a known language; give a code such as es or de`);
  }
  if (!known.has(language)) known.set(language, namesIn(language));
  return known.get(language) as Map<string, number>;
}

export function withEnglishMonth(text: string, months: ReadonlyMap<string, number>): string {
  const english = (word: string) => US_ENGLISH.monthNames[months.get(word.toLowerCase()) ?? -1] ?? word;
  return text.replace(/ de /gi, ' ').replace(WORDS, english);
}

/** The languages in which a word of the text is a month, unless it is one in English. */
export function languagesOfMonth(text: string): string[] {
  const isEnglish = (word: string) => US_ENGLISH.monthNames.some((name) => name.toLowerCase().startsWith(word));
  const words = (text.toLowerCase().match(WORDS) ?? []).filter((word) => !isEnglish(word));
  if (words.length === 0 || !/\d/.test(text)) return [];
  return COMMON_LANGUAGES.filter((language) =>
    words.some((word) => (known.get(language) ?? monthsOf(language)).has(word)),
  );
}
