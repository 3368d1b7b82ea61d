import { type Control, type Definition, type Properties, splitConditional } from '@pbds/definition';
import { DataStoreError } from '@pbds/values';
import { Design } from './design';
import { controlProperties } from './property-table/controls';
import { DATAWINDOW_PROPERTIES } from './property-table/datawindow';
import type { PropertySpec } from './property-table/spec';

export interface ExpressionCheck {
  /** As in `compute total` or `validation of amount`. */
  readonly where: string;
  readonly expression: string;
  /** Whether it only decides how something looks or what a message says, so that the rows do not depend on it. */
  readonly isCosmetic: boolean;
  readonly error?: DataStoreError;
  /** The functions that it calls which must be registered on the library. */
  readonly globalFunctions: string[];
}

interface Found {
  readonly where: string;
  readonly expression: string | undefined;
  readonly kind?: 'filter' | 'sort';
  readonly isCosmetic?: boolean;
  /** Text that is no expression is used as it stands. */
  readonly mayBeText?: boolean;
}

function inProperties(
  owner: string,
  properties: Properties | undefined,
  specOf: (name: string) => PropertySpec | undefined,
): Found[] {
  return Object.entries(properties ?? {}).flatMap(([name, value]) => {
    if (typeof value !== 'string' || !value.includes('\t') || !specOf(name)?.varies) return [];
    const { expression } = splitConditional(value);
    return { where: `${name} of ${owner}`, expression, isCosmetic: true, mayBeText: name === 'tag' };
  });
}

function inControl({ kind, name = '(no name)', expression, nestArguments = [], properties }: Control): Found[] {
  const lists = kind === 'graph' ? ['category', 'series', 'values'].map((key) => [key, properties[key]] as const) : [];
  return [
    ...(kind === 'compute' ? [{ where: `compute ${name}`, expression }] : []),
    ...nestArguments.map((text, at) => ({
      where: `argument ${at + 1} of ${name}`,
      expression: text,
      isCosmetic: false,
    })),
    ...lists.map(([key, list]) => ({
      where: `${key} of ${name}`,
      expression: typeof list === 'string' ? list : '',
      kind: 'sort' as const,
      isCosmetic: true,
    })),
    ...inProperties(name, properties, (key) => controlProperties(kind).get(key)),
  ];
}

function expressionsOf({ definition, fields }: Design): Found[] {
  const { controls, filter, sort, groups, columns, sections, updateProcedures = {} } = definition;
  return [
    ...controls.flatMap(inControl),
    { where: 'filter', expression: filter, kind: 'filter' },
    { where: 'sort', expression: sort, kind: 'sort' },
    ...groups.flatMap(({ level, by, sort, properties }): Found[] => [
      ...by.map((expression) => ({ where: `group ${level}`, expression })),
      { where: `sort of group ${level}`, expression: sort, kind: 'sort' },
      ...inProperties(`group ${level}`, properties, (key) => DATAWINDOW_PROPERTIES.get(key)),
    ]),
    ...columns.flatMap(({ validation, validationMessage }, at) => [
      { where: `validation of ${fields[at]?.name}`, expression: validation },
      {
        where: `validation message of ${fields[at]?.name}`,
        expression: validationMessage,
        isCosmetic: true,
        mayBeText: true,
      },
    ]),
    ...sections.flatMap(({ name, properties }) =>
      inProperties(`the ${name} band`, properties, (key) => DATAWINDOW_PROPERTIES.get(`${name}.${key}`)),
    ),
    ...Object.entries(updateProcedures).flatMap(([action, procedure]) =>
      procedure.arguments
        .filter(({ from }) => from === 'expression' || from === 'compute')
        .map(({ name, value }) => ({ where: `argument ${name} of the ${action} procedure`, expression: value })),
    ),
  ];
}

/** Compiles every expression of a DataWindow. */
export function checkExpressions(definition: Definition): ExpressionCheck[] {
  const design = Design.of(definition);
  return expressionsOf(design).flatMap(({ where, expression, kind, isCosmetic = false, mayBeText }) => {
    if (!expression?.trim()) return [];
    try {
      return {
        where,
        expression,
        isCosmetic,
        globalFunctions: [...design[kind ?? 'expression'](expression).globalFunctions],
      };
    } catch (error) {
      if (!(error instanceof DataStoreError)) throw error;
      return mayBeText ? [] : { where, expression, isCosmetic, error, globalFunctions: [] };
    }
  });
}
