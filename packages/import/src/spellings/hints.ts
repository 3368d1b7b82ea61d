import { type DataType, isNumeric, isTemporal } from '@pbds/values';
import { giving } from '../errors';
import { readSpelledDate } from './dates';
import { languagesOfMonth } from './months';
import { LONGEST_SPELLING, readSpelledNumber } from './numbers';

const NO_VALUE = /^([-–—.?]+|#?n\/?a|none|nil|nan|null|\\N|[(<]null[)>])$/i;

function dateHint(type: DataType, text: string): string | undefined {
  if (/^\d{5}([.,]\d+)?$/.test(text)) return `if it is a spreadsheet's serial number, ${giving('serialDates')}`;
  if (/\d[:.]\d\d.* (?![AP]M$)([A-Z]{3,5}|\w+\/[\w/]+)$/.test(text)) {
    return 'its time zone is a name, and only an offset such as +01:00 is read';
  }
  const languages = languagesOfMonth(text).slice(0, 3).join(' or ');
  if (languages !== '') return `if its month is in another language, ${giving('language', languages)}`;
  const yearFirst = readSpelledDate(type, text, 'ymd') && !readSpelledDate(type, text, 'dmy');
  return yearFirst ? `if the year comes first, ${giving('dateOrder', 'ymd')}` : undefined;
}

function numberHint(text: string): string | undefined {
  if (text.endsWith('%')) return `for the percent sign, ${giving('percent', 'fraction or number')}`;
  const [, before = '', digits = '', after = ''] =
    /^([\p{L}°]*\.?) ?(-?\d[\d.,' ]*?) ?([\p{L}°]*\.?)$/u.exec(text) ?? [];
  const isNumber = readSpelledNumber(digits, '.') ?? readSpelledNumber(digits, ',');
  return isNumber && (before || after) ? `"${before || after}" is no known currency sign` : undefined;
}

/** Why text is no value of a type, with the option that would read it if there is one. */
export function whyInvalid(type: DataType, text: string): string {
  const cause = `it is not a valid ${type.name}`;
  if (text.length > LONGEST_SPELLING) return cause;
  if (NO_VALUE.test(text)) return `${cause}; if it stands for null, ${giving('nullText', text)}`;
  const hint = isTemporal(type) ? dateHint(type, text) : isNumeric(type) ? numberHint(text) : undefined;
  return hint === undefined ? cause : `${cause}; ${hint}`;
}
