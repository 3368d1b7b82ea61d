// Finds the rows in JSON that wraps them in other things.
import { badShape, giving, orElse } from '../errors';
import type { ColumnNames } from '../table/headings';
import { listed } from '../table/notes';
import type { FileOptions } from '../table/options';
import { JsonObject, type JsonValue } from './reader';

/** A value, with the keys that lead to it. */
interface Member {
  readonly path: string;
  readonly value: JsonValue;
  /** What the object that holds it has under a key such as `columns`. */
  readonly named?: JsonValue | undefined;
}

export interface FoundRows {
  readonly rows: JsonValue[];
  /** The names of the cells, where each row is an array. */
  readonly headings?: string[] | undefined;
}

/** This many rows show which keys a list has. */
const SAMPLED_ROWS = 100;
const HEADING_KEYS = /^(col(umn)?s|fields|head(er|ing)s?)$/i;

const isNested = (value: JsonValue) => value instanceof JsonObject || Array.isArray(value);

/** The value and all that its objects hold. Arrays are not entered. */
function membersOf(value: JsonValue, path = '', named?: JsonValue): Member[] {
  const own = { path, value, named };
  if (!(value instanceof JsonObject)) return [own];
  const columns = value.values[value.keys.findIndex((key) => HEADING_KEYS.test(key))];
  const inner = value.keys.flatMap((key, at) =>
    membersOf(value.values[at] ?? null, path ? `${path}.${key}` : key, columns),
  );
  return [own, ...inner];
}

/** For `{"columns": ["id"], "data": [[1]]}`. A column may also be an object with a name. */
function headingsBeside({ value, named: list }: Member): { list: JsonValue; headings: string[] } | undefined {
  if (!Array.isArray(list) || list === value || !Array.isArray(value) || !value.every(Array.isArray)) return undefined;
  const headings = list.map((item) => (item instanceof JsonObject ? item.get('name') : item));
  return headings.every((heading) => typeof heading === 'string') ? { list, headings } : undefined;
}

function keysOf(member: Member): string[] {
  const { value } = member;
  if (value instanceof JsonObject) return value.keys.filter((_, at) => !isNested(value.values[at] ?? null));
  const rows = Array.isArray(value) ? value.slice(0, SAMPLED_ROWS) : [];
  return headingsBeside(member)?.headings ?? rows.flatMap((row) => (row instanceof JsonObject ? row.keys : []));
}

/** A list of rows, unless one object is a better fit and the list is something else that it holds. */
function likeliest(members: readonly Member[], names: ColumnNames): Member {
  const headingLists = new Set(members.map((member) => headingsBeside(member)?.list));
  const rated = members
    .filter(({ value }) => isNested(value) && !headingLists.has(value))
    .map((member) => {
      const keys = new Set(keysOf(member));
      const score = new Set([...keys].map((key) => names.find(key)).filter((column) => column !== -1)).size;
      return { member, score, isMostlyColumns: score * 2 > keys.size };
    })
    .sort((a, b) => b.score - a.score);
  const object = rated.find(({ member }) => member.value instanceof JsonObject) as (typeof rated)[number];
  const arrays = rated.filter(({ member }) => Array.isArray(member.value));
  const lists = arrays.filter(({ member }) => isNested((member.value as JsonValue[])[0] ?? null));
  const fitting = lists.filter(({ score, isMostlyColumns }) => score > 0 && (score >= object.score || isMostlyColumns));
  const candidates = fitting.length > 0 || object.score > 1 ? fitting : lists;
  const [first, second] = candidates;
  if (second !== undefined && second.score === first?.score) {
    const paths = listed(candidates.map(({ member }) => member.path));
    throw badShape(`The JSON has several lists of rows (${paths}); ${giving('rowsAt', 'PATH')}`, { option: 'rowsAt' });
  }
  const { path } = object.member;
  const isRival = ({ member, score }: typeof object) =>
    path !== '' &&
    score >= Math.min(2, object.score) &&
    member.path !== '' &&
    !`${member.path}.`.startsWith(`${path}.`);
  if (first === undefined && object.score > 0 && rated.some(isRival)) {
    throw badShape(`The rows of the JSON are members of an object, such as "${path}", and not a list`);
  }
  // An envelope whose list is empty has no rows, whatever else it says.
  const empty = arrays.find(({ member }) => (member.value as JsonValue[]).length === 0);
  return (first ?? (empty && object.score < 2 ? empty : object)).member;
}

export function findRows(root: JsonObject, names: ColumnNames, { rowsAt, onWarning }: FileOptions): FoundRows {
  const members = membersOf(root);
  const wanted = rowsAt?.replace(/^[$./]+/, '').replaceAll('/', '.');
  const chosen =
    wanted === undefined ? likeliest(members, names) : members.find(({ path }) => path === wanted || path === rowsAt);
  if (chosen === undefined || !isNested(chosen.value)) {
    const paths = members.filter(({ path, value }) => path !== '' && isNested(value)).map(({ path }) => path);
    throw badShape(`The JSON has no list or object at ${rowsAt}; it has them at ${listed(['.', ...paths])}`);
  }
  const beside = headingsBeside(chosen);
  const isOutside = ({ path, value }: Member) =>
    chosen.path !== '' && value !== chosen.value && value !== beside?.list && !path.startsWith(`${chosen.path}.`);
  const left = members.filter((member) => !(member.value instanceof JsonObject) && isOutside(member));
  if (rowsAt === undefined && left.length > 0) {
    const paths = listed(left.map(({ path }) => path));
    onWarning?.(`The rows are taken from ${chosen.path}, and ${paths} left out${orElse('rowsAt', 'PATH')}`);
  } else if (rowsAt === undefined && chosen.value instanceof JsonObject && chosen.value.values.some(isNested)) {
    onWarning?.(`${chosen.path || 'The whole object'} is taken as one row${orElse('rowsAt', 'PATH')}`);
  }
  return { rows: Array.isArray(chosen.value) ? chosen.value : [chosen.value], headings: beside?.headings };
}
