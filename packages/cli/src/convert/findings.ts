import { checkExpressions, Design } from '@pbds/core';
import { type Argument, childNames, type Definition, type Source } from '@pbds/definition';
import { xmlTemplateFault } from '@pbds/export';
import { pbSelectToSql } from '@pbds/sql';
import { DataStoreError } from '@pbds/values';
import { outerJoinRefusal, procedureIn, tablesIn } from './sql-survey';

/** Each kind of problem, with its label in the totals. */
export const PROBLEM_KINDS = {
  globalFunction: 'a global function to register',
  missingChild: 'a missing child',
  expression: 'an expression that does not compile',
  oldOuterJoin: 'a *= or (+) join that cannot be rewritten',
  pbselect: 'a PBSELECT that does not translate',
  xmlTemplate: 'an XML template that cannot be used',
  webService: 'a web service as its source',
} as const;

export interface Problem {
  readonly kind: keyof typeof PROBLEM_KINDS;
  readonly message: string;
}

export interface Findings {
  readonly name: string;
  readonly file: string;
  readonly style: string;
  readonly source: Source['kind'];
  readonly tables: string[];
  readonly procedure?: string;
  readonly updateTable?: string;
  readonly arguments: readonly Argument[];
  readonly children: string[];
  readonly globalFunctions: string[];
  readonly problems: Problem[];
}

const ANY_DIALECT = {
  quote: (name: string) => `"${name}"`,
  identifier: (name: string) => `"${name}"`,
  hasOwners: true,
};

const distinct = (names: string[]) => [...new Map(names.map((name) => [name.toLowerCase(), name])).values()];

/** All that one DataWindow shows by itself. Missing children are known only when every one has been read. */
export function findingsOf(definition: Definition, file: string): Findings {
  const { name, style, source } = definition;
  const problems: Problem[] = [];
  const sql = sqlOf(source, problems);
  const refusal = outerJoinRefusal(sql);
  if (refusal) problems.push({ kind: 'oldOuterJoin', message: refusal });
  if (Object.keys(definition.tableProperties ?? {}).some((key) => key.includes('webservice'))) {
    problems.push({ kind: 'webService', message: 'its rows come from a web service, which Retrieve does not call' });
  }
  surveyXmlTemplate(definition, problems);
  return {
    name,
    file,
    style,
    source: source.kind,
    tables: distinct(tablesIn(sql)),
    procedure: source.kind === 'procedure' ? procedureIn(source.text) : undefined,
    updateTable: definition.update?.table,
    arguments: definition.arguments,
    children: childNames(definition),
    globalFunctions: surveyExpressions(definition, problems),
    problems,
  };
}

function sqlOf(source: Source, problems: Problem[]): string {
  if (source.kind !== 'pbselect') return source.kind === 'external' ? '' : source.text;
  try {
    return pbSelectToSql(source.text, ANY_DIALECT);
  } catch (error) {
    if (!(error instanceof DataStoreError)) throw error;
    problems.push({ kind: 'pbselect', message: error.message });
    return '';
  }
}

function surveyXmlTemplate(definition: Definition, problems: Problem[]): void {
  const { fields, scope } = Design.of(definition);
  const fault = xmlTemplateFault({ name: definition.name, fields, scope, definition });
  if (fault !== undefined) problems.push({ kind: 'xmlTemplate', message: `every XML export fails: ${fault}` });
}

/** Adds the problems of the expressions, and gives the global functions that they call. */
function surveyExpressions(definition: Definition, problems: Problem[]): string[] {
  const callers = new Map<string, string>();
  for (const { where, error, globalFunctions } of checkExpressions(definition)) {
    if (error) problems.push({ kind: 'expression', message: `${where}: ${error.message}` });
    for (const name of globalFunctions) if (!callers.has(name)) callers.set(name, where);
  }
  for (const [name, where] of callers) {
    problems.push({ kind: 'globalFunction', message: `${where} calls the global function ${name}; register it` });
  }
  return [...callers.keys()];
}
