// What shows only when all the DataWindows have been read: children, the sources of functions, and what blocks most.
import path from 'node:path';
import { streamDefinitions } from '@pbds/srd';
import type { Findings, Problem, Remark } from './findings';
import { type FunctionSource, findFunctionSources, functionAdvice } from './function-sources';

export interface Cause {
  readonly kind: Problem['kind'];
  /** The DataWindows that it keeps from being ready, in themselves or through a child. */
  readonly blocks: number;
  readonly subjects: readonly { name: string; blocks: number; advice: string }[];
}

export interface Plan {
  readonly causes: readonly Cause[];
  readonly functions: Readonly<Record<string, FunctionSource>>;
}

/** How often each key occurs, commonest first. */
export function tally(keys: readonly string[]): Record<string, number> {
  const counts = new Map<string, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return Object.fromEntries([...counts].sort((a, b) => b[1] - a[1]));
}

/** Counts the lists that have each kind, or with `kind` each subject of that kind. */
export function tallyRemarks(lists: readonly (readonly Remark<string>[])[], kind?: string): Record<string, number> {
  const keyOf = (remark: Remark<string>) =>
    kind === undefined ? remark.kind : remark.kind === kind ? (remark.subject ?? []) : [];
  return tally(lists.flatMap((remarks) => [...new Set(remarks.flatMap(keyOf))]));
}

/** The files that have DataWindows of these names, in the folders of the targets and workspaces that leave them out. */
async function findBeside(paths: readonly string[], encoding: string | undefined, names: ReadonlySet<string>) {
  const folders = paths.filter((file) => /\.(pbt|pbw|pbproj|pbsln)$/i.test(file)).map((file) => path.dirname(file));
  const files = new Map<string, string>();
  if (names.size === 0) return files;
  for await (const { definition, file } of streamDefinitions(folders, { encoding, sourcesOnly: true, onError() {} })) {
    if (names.has(definition.name.toLowerCase())) files.set(definition.name.toLowerCase(), file);
  }
  return files;
}

/** A DataWindow and all those that it shows, at any depth. */
function familyOf(findings: Findings, byName: ReadonlyMap<string, Findings>): Findings[] {
  const family = new Set([findings]);
  for (const { children } of family) for (const child of children) family.add(byName.get(child) ?? findings);
  return [...family];
}

/** Adds the problems that DataWindows have through others, and ranks the causes. */
export async function completePlan(
  all: readonly Findings[],
  paths: readonly string[],
  encoding: string | undefined,
): Promise<Plan> {
  const byName = new Map(all.map((findings) => [findings.name.toLowerCase(), findings]));
  const missing = new Set(all.flatMap(({ children }) => children.filter((name) => !byName.has(name))));
  const beside = await findBeside(paths, encoding, missing);
  const sources = await findFunctionSources(paths, encoding, [
    ...new Set(all.flatMap(({ globalFunctions }) => globalFunctions)),
  ]);
  const adviceOn = (kind: string, name: string) => {
    if (kind === 'globalFunction') return functionAdvice(sources.get(name));
    return beside.has(name)
      ? `it is in ${beside.get(name)}, which no library list names`
      : 'add its library to the inputs';
  };
  for (const { children, problems } of all) {
    for (const subject of children.filter((name) => missing.has(name))) {
      problems.push({ kind: 'missingChild', subject, message: `the child ${subject} is missing, and will stay empty` });
    }
    for (const problem of problems)
      if (problem.subject) problem.message += `; ${adviceOn(problem.kind, problem.subject)}`;
  }

  const rootProblems = new Map(
    all.map((findings) => [findings, familyOf(findings, byName).flatMap(({ problems }) => problems)]),
  );
  for (const findings of all) {
    for (const subject of findings.children) {
      const child = byName.get(subject);
      const [first] = (child && child !== findings && rootProblems.get(child)) || [];
      if (first)
        findings.problems.push({
          kind: 'child',
          subject,
          message: `the child ${subject} is not ready: ${first.message}`,
        });
    }
  }
  const lists = [...rootProblems.values()];
  const causes = Object.entries(tallyRemarks(lists)).map(([kind, blocks]) => ({
    kind: kind as Problem['kind'],
    blocks,
    subjects: Object.entries(tallyRemarks(lists, kind)).map(([name, count]) => ({
      name,
      blocks: count,
      advice: adviceOn(kind, name),
    })),
  }));
  return { causes, functions: Object.fromEntries(sources) };
}
