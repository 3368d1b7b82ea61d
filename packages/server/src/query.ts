import { convertArguments, Design, type RetrievalArgument } from '@pbds/core';
import { argumentType, type Definition } from '@pbds/definition';
import { DataStoreError, invalidArgument, showValue } from '@pbds/values';
import { badRequest, forbidden } from './errors';
import type { Rules } from './options';
import { affordableRows, stepsOf } from './request-expressions';

export const OPTIONS = [
  'format',
  'filter',
  'sort',
  'offset',
  'limit',
  'computes',
  'download',
  'null',
  'count',
  'dropdowns',
] as const;

export type OptionName = (typeof OPTIONS)[number];

/** What a request asks of a retrieval. */
export interface Query {
  readonly args: RetrievalArgument[];
  readonly format: string | undefined;
  readonly filter: string | undefined;
  readonly sort: string | undefined;
  readonly offset: number | undefined;
  readonly limit: number | undefined;
  readonly computes: boolean;
  readonly download: boolean;
  readonly count: boolean;
  readonly dropdowns: boolean;
  /** Throws once the filter and sort would cost too much on so many rows. */
  readonly onRead: ((rows: number) => void) | undefined;
}

export type QueryString = Readonly<Record<string, string | string[]>>;

type Options = { [name in OptionName]?: string };

export function argumentIndex(definition: Definition, name: string): number {
  const wanted = name.toLowerCase();
  return definition.arguments.findIndex((argument) => argument.name.toLowerCase() === wanted);
}

export const isParameter = (definition: Definition, name: string): boolean =>
  argumentIndex(definition, name) !== -1 || OPTIONS.some((each) => each === name.replace(/^\$/, '').toLowerCase());

/** A bare name is the DataWindow's argument if it has one. With `$` before it, it is always the option. */
function sortParameters(definition: Definition, parameters: QueryString) {
  const given: (string | null)[][] = definition.arguments.map(() => []);
  const options: Options = {};
  const valuesOf = (name: string, field: string) => {
    const values = given[argumentIndex(definition, name)];
    if (values) return values;
    const names = definition.arguments.map((argument) => argument.name).join(', ') || 'none';
    throw badRequest(field, `${definition.name} has no argument ${showValue(name)}; it takes ${names}`);
  };
  for (const [name, value] of Object.entries(parameters)) {
    const texts = typeof value === 'string' ? [value] : value;
    if (texts.some((text) => text.includes('\0'))) throw badRequest(name, 'it holds a NUL character');
    const bare = argumentIndex(definition, name) === -1 ? name.replace(/^\$/, '').toLowerCase() : '';
    const option = OPTIONS.find((each) => each === bare);
    if (option === undefined) valuesOf(name, name).push(...texts);
    else if (option === 'null') for (const text of texts) valuesOf(text, name).push(null);
    else if (texts.length > 1 || option in options) throw badRequest(name, 'it is given twice');
    else options[option] = texts[0];
  }
  return { given, options };
}

function typedArguments(definition: Definition, given: (string | null)[][], args: Rules['args']): RetrievalArgument[] {
  const values = definition.arguments.map((argument, index) => {
    const isText = argumentType(argument).type.kind === 'string';
    const items = (given[index] ?? []).map((text) => (text === '' && !isText ? null : text));
    return items.length > 1 ? items : items[0];
  });
  if (args === undefined) return convertArguments(definition, values);
  const fixed = new Map(Object.entries(args).map(([name, value]) => [argumentIndex(definition, name), value]));
  const settled = convertArguments(
    definition,
    values.map((value, at) => (fixed.has(at) ? fixed.get(at) : value)),
  );
  const asked = convertArguments(
    definition,
    values.map((value, at) => (value === undefined ? settled[at] : value)),
  );
  const other = definition.arguments.find((_, at) => JSON.stringify(asked[at]) !== JSON.stringify(settled[at]));
  if (other) throw forbidden(`The argument ${other.name} cannot be chosen; leave it out`);
  return settled;
}

function wholeNumber(name: OptionName, text: string | undefined): number | undefined {
  if (text !== undefined && !/^\d{1,15}$/.test(text))
    throw badRequest(name, `${showValue(text)} is not a whole number`);
  return text === undefined ? undefined : Number(text);
}

function flag(name: OptionName, text: string | undefined): boolean {
  if (text === undefined) return false;
  if (!/^(|true|false|1|0)$/i.test(text)) throw badRequest(name, `${showValue(text)} is neither true nor false`);
  return !/^(false|0)$/i.test(text);
}

function checkedSteps(definition: Definition, name: 'filter' | 'sort', text: string | undefined): number {
  if (!text?.trim()) return 0;
  const design = Design.of(definition);
  try {
    const steps = stepsOf(text, design.scope);
    // A crosstab's columns are known only after its retrieval.
    if (definition.crosstab) return steps;
    const [global] = design[name](text).globalFunctions;
    if (global !== undefined) throw invalidArgument(`A request may not use the function ${global}`);
    return steps;
  } catch (error) {
    throw error instanceof DataStoreError ? badRequest(name, error.message) : error;
  }
}

function costCheck(definition: Definition, { filter, sort }: Options): Query['onRead'] {
  if (filter === undefined && sort === undefined) return undefined;
  const steps = { filter: checkedSteps(definition, 'filter', filter), sort: checkedSteps(definition, 'sort', sort) };
  const most = affordableRows(steps.filter + steps.sort);
  if (most === Number.POSITIVE_INFINITY) return undefined;
  return (rows) => {
    if (rows <= most) return;
    const cause = `on more than ${most} rows it is past the limit requestExpressionCost; simplify it or retrieve fewer rows`;
    throw badRequest(steps.filter >= steps.sort ? 'filter' : 'sort', cause);
  };
}

export function readQuery(definition: Definition, parameters: QueryString, rules?: Rules): Query {
  const { given, options } = sortParameters(definition, parameters);
  return {
    args: typedArguments(definition, given, rules?.args),
    format: options.format,
    filter: options.filter,
    sort: options.sort,
    offset: wholeNumber('offset', options.offset),
    limit: wholeNumber('limit', options.limit),
    computes: flag('computes', options.computes),
    download: flag('download', options.download),
    count: flag('count', options.count),
    dropdowns: flag('dropdowns', options.dropdowns),
    onRead: costCheck(definition, options),
  };
}

/** A crosstab's filter and sort are compiled late, so their faults come with the retrieval. */
export function blameQuery(error: unknown, query: Query): unknown {
  if (!(error instanceof DataStoreError && typeof error.details.expression === 'string')) return error;
  const field = (['filter', 'sort'] as const).find(
    (name) => query[name]?.trim() === String(error.details.expression).trim(),
  );
  return field ? badRequest(field, error.message) : error;
}
