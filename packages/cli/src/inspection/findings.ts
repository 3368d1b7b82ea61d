// What one DataWindow shows by itself.
import { checkExpressions, Design } from '@pbds/core';
import { type Argument, childNames, type Definition, type Source } from '@pbds/definition';
import { xmlTemplateFault, xmlTemplateFunctions } from '@pbds/export';
import { pbSelectToSql } from '@pbds/sql';
import { DataStoreError } from '@pbds/values';
import { outerJoinRefusal, procedureIn, tablesIn, vendorWordsIn } from './sql-survey';

/** Each kind of problem, with its label in the totals. */
export const PROBLEM_KINDS = {
  globalFunction: 'a global function, which pbds migrate translates',
  missingChild: 'a missing drop-down or nested report',
  expression: 'an expression that does not compile',
  propertyExpression: 'a property expression that does not compile',
  oldOuterJoin: 'a *= or (+) join that cannot be rewritten',
  pbselect: 'a PBSELECT that does not translate',
  xmlTemplate: 'an XML template that cannot be used',
  webService: 'a web service as its source',
  child: 'a drop-down or nested report that is not ready',
} as const;

/** What does not keep a DataWindow from running, but should be known. */
export const NOTE_KINDS = {
  vendorSql: "SQL that belongs to one vendor's database",
  pages: 'page numbers, which only a printed report has',
  style: 'a style that is not drawn',
} as const;

export interface Remark<Kind> {
  readonly kind: Kind;
  /** The function, child, vendor or style that it is about. */
  readonly subject?: string;
  message: string;
}

export type Problem = Remark<keyof typeof PROBLEM_KINDS>;
export type Note = Remark<keyof typeof NOTE_KINDS>;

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
  readonly notes: Note[];
}

const ANY_DIALECT = {
  quote: (name: string) => `"${name}"`,
  identifier: (name: string) => `"${name}"`,
  hasOwners: true,
};

const UNDRAWN_STYLES = ['ole', 'richtext'];
const PAGE_FUNCTION = /\bpage(abs|across|count|countacross)?\s*\(|\bfor\s+page\b/i;

const distinct = (names: string[]) => [...new Map(names.map((name) => [name.toLowerCase(), name])).values()];

export function findingsOf(definition: Definition, file: string): Findings {
  const { name, style, source } = definition;
  const problems: Problem[] = [];
  const notes: Note[] = [];
  const sql = sqlOf(source, problems);
  const refusal = outerJoinRefusal(sql);
  if (refusal) problems.push({ kind: 'oldOuterJoin', message: refusal });
  if (Object.keys(definition.tableProperties ?? {}).some((key) => key.includes('webservice'))) {
    problems.push({ kind: 'webService', message: 'its rows come from a web service, which Retrieve does not call' });
  }
  for (const [vendor, words] of vendorWordsIn(sql)) {
    notes.push({ kind: 'vendorSql', subject: vendor, message: `its SQL is for ${vendor}: ${words.join(', ')}` });
  }
  if (UNDRAWN_STYLES.includes(style)) {
    notes.push({ kind: 'style', subject: style, message: `its rows work, but the ${style} style is not drawn` });
  }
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
    globalFunctions: surveyExpressions(definition, problems, notes),
    problems,
    notes,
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

/** Adds the problems of the expressions and of the template in use, and gives the global functions that they call. */
function surveyExpressions(definition: Definition, problems: Problem[], notes: Note[]): string[] {
  const { fields, scope } = Design.of(definition);
  const shape = { name: definition.name, fields, scope, definition };
  const fault = xmlTemplateFault(shape);
  if (fault !== undefined) problems.push({ kind: 'xmlTemplate', message: `every XML export fails: ${fault}` });
  const callers = new Map<string, string>();
  const checks = checkExpressions(definition);
  for (const { where, error, isCosmetic, globalFunctions } of checks) {
    if (error)
      problems.push({ kind: isCosmetic ? 'propertyExpression' : 'expression', message: `${where}: ${error.message}` });
    for (const name of globalFunctions) if (!callers.has(name)) callers.set(name, where);
  }
  for (const name of fault === undefined ? xmlTemplateFunctions(shape) : [])
    if (!callers.has(name)) callers.set(name, 'the XML template');
  for (const [name, where] of callers) {
    problems.push({ kind: 'globalFunction', subject: name, message: `${where} calls the global function ${name}` });
  }
  const paged = checks.find(({ expression }) => PAGE_FUNCTION.test(expression));
  if (paged)
    notes.push({ kind: 'pages', message: `${paged.where} counts pages, and outside a report only groups start pages` });
  return [...callers.keys()];
}
