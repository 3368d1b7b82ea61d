// What was translated, and what stands in the way of the rest.
import {
  type Block,
  type Cause,
  declarationsOf,
  eachExpression,
  findInLine,
  isAutoInstantiated,
  type Mark,
  type Outcome,
  scriptsOf,
  type TypedUnit,
} from '@pbds/powerscript';
import type { Analysis } from './analysis/application';
import { NEEDS, reasonOf } from './analysis/causes';

export interface Share {
  readonly total: number;
  readonly unmarked: number;
}

export interface RankedCause {
  readonly need: Cause['need'];
  readonly reason: string;
  /** The scripts that have a mark for it. */
  readonly scripts: number;
}

export interface Report {
  readonly objects: Readonly<Record<Outcome['status'], number>>;
  readonly dataWindows: number;
  /** Of the translated objects. */
  readonly lines: number;
  readonly globalFunctions: Share;
  readonly objectScripts: Share;
  readonly needs: readonly RankedCause[];
  readonly causes: readonly RankedCause[];
  readonly marks: readonly { file: string; line: number; script?: string; reason: string; source: string }[];
  /** What may behave differently although it has no mark. */
  readonly notes: readonly string[];
  readonly failures: readonly string[];
}

function marksIn(block: Block): Mark[] {
  const marks = new Set<Mark>();
  eachExpression(block, (node) => node.kind === 'mark' && marks.add(node.mark));
  return [...marks];
}

function ranked(scripts: readonly (readonly Mark[])[], reasonFor: (mark: Mark) => string): RankedCause[] {
  const causes = new Map<string, RankedCause>();
  for (const marks of scripts) {
    for (const [key, mark] of new Map(marks.map((each) => [reasonFor(each).toLowerCase(), each]))) {
      const { reason = reasonFor(mark), scripts: count = 0 } = causes.get(key) ?? {};
      causes.set(key, { need: mark.need, reason, scripts: count + 1 });
    }
  }
  return [...causes.values()].sort((a, b) => b.scripts - a.scripts || (a.reason < b.reason ? -1 : 1));
}

const SENT_WITH_NO_SCREEN = /^pbm_((con|de)structor|open|close\w*|dwn(item|retrieve|update|dberror|row|sql)\w*)$/i;

function notesOn({ unit, classes }: TypedUnit): string[] {
  return classes.flatMap(({ symbol, scripts }) => {
    const absent = findInLine(symbol, (each) => (each.system ? undefined : each.cause));
    const destructor = scripts.find(({ routine }) => routine.kind === 'event' && /^destructor$/i.test(routine.name));
    const mapped = symbol.syntax?.events.filter(({ eventId = '' }) => SENT_WITH_NO_SCREEN.test(eventId)) ?? [];
    const works = destructor?.body.some(({ kind }) => kind !== 'comment') && !isAutoInstantiated(symbol);
    return [
      ...(absent ? [`${unit.file}: ${symbol.name} lacks an ancestor (${reasonOf(absent)})`] : []),
      ...mapped.map(
        ({ line, name, eventId }) =>
          `${unit.file}:${line}: ${name} is mapped to ${eventId}, but runs only when a script triggers it`,
      ),
      ...(works
        ? [
            `${unit.file}:${destructor?.routine.line}: this Destructor runs at DESTROY, but not when the last reference goes`,
          ]
        : []),
    ];
  });
}

function notesOnInputs({ units }: Analysis, outcomes: readonly Outcome[]): string[] {
  const applications = units
    .map(({ unit }) => unit)
    .filter(({ syntax }) => /^application$/i.test(syntax.main.ancestor));
  const files = applications.map(({ file }) => file).join(', ');
  return [
    ...(applications.length > 1
      ? [
          `The inputs hold several applications (${files}). Their globals are merged, and the first is the application; migrate each target on its own`,
        ]
      : []),
    ...outcomes.flatMap(({ source, hiddenBy }) =>
      hiddenBy
        ? `${source.place} is passed over: ${hiddenBy.place} has the same name and other text, and comes first`
        : [],
    ),
  ];
}

export function reportOn(
  analysis: Analysis,
  outcomes: readonly Outcome[],
  dataWindows: number,
  unread: readonly string[],
): Report {
  const { units } = analysis;
  const scripts = units.flatMap((typed) =>
    scriptsOf(typed).map(({ routine, body }) => ({ file: typed.unit.file, routine, marks: marksIn(body) })),
  );
  const shareOf = (ofObjects: boolean): Share => {
    const own = scripts.filter(({ routine }) => (routine.owner !== undefined) === ofObjects);
    return { total: own.length, unmarked: own.filter(({ marks }) => marks.length === 0).length };
  };
  const count = (status: Outcome['status']) => outcomes.filter((outcome) => outcome.status === status).length;
  const entry = (file: string, script: string | undefined) => (mark: Mark) => ({
    ...{ file, line: mark.line, script, reason: reasonOf(mark), source: mark.source },
  });
  const marked = scripts.map(({ marks }) => marks);
  return {
    objects: {
      translated: count('translated'),
      visual: count('visual'),
      repeated: count('repeated'),
      failed: count('failed'),
    },
    dataWindows,
    lines: units.reduce((sum, { unit }) => sum + unit.syntax.lineCount, 0),
    globalFunctions: shareOf(false),
    objectScripts: shareOf(true),
    needs: ranked(marked, ({ need }) => NEEDS[need]),
    causes: ranked(marked, reasonOf),
    marks: [
      ...units.flatMap((typed) => declarationsOf(typed).flatMap(marksIn).map(entry(typed.unit.file, undefined))),
      ...scripts.flatMap(({ file, routine, marks }) => marks.map(entry(file, routine.name))),
    ],
    notes: [...notesOnInputs(analysis, outcomes), ...units.flatMap(notesOn)],
    failures: [...unread, ...outcomes.flatMap(({ error }) => error?.message ?? [])],
  };
}

export function shareText({ total, unmarked }: Share): string {
  return total === 0 ? 'none' : `${unmarked} of ${total} (${Math.floor((1000 * unmarked) / total) / 10}%)`;
}

/** Text from a script stays text in Markdown. */
const plain = (text: string) => text.replace(/[\s\p{Cc}]+/gu, ' ').replace(/[\\`*<>[\]|&!]/g, '\\$&');

export function reportText(report: Report): string {
  const { objects } = report;
  const section = (title: string, lines: readonly string[]) =>
    lines.length > 0 ? [`## ${title}`, '', ...lines, ''] : [];
  const table = (head: readonly string[], rows: readonly (readonly (string | number)[])[]) =>
    rows.length === 0
      ? []
      : [head, head.map(() => '---'), ...rows].map(
          (row) => `| ${row.map((cell) => plain(String(cell))).join(' | ')} |`,
        );
  const causes = (list: readonly RankedCause[]) =>
    table(
      ['scripts', 'cause'],
      list.map(({ scripts, reason }) => [scripts, reason]),
    );
  const items = (list: readonly string[]) => list.map((text) => `- ${plain(text)}`);
  const totals = [
    ['Objects translated', objects.translated],
    ['Visual objects left out', objects.visual],
    ['DataWindows', report.dataWindows],
    ['Global functions with no mark', shareText(report.globalFunctions)],
    ['Object scripts with no mark', shareText(report.objectScripts)],
  ];
  const marks = report.marks.map(({ file, line, script = '', reason }) => [`${file}:${line}`, script, reason]);
  return [
    '# Migration report',
    '',
    'A mark is a call of `untranslated()` in place of a statement. It throws only if it is reached.',
    '',
    ...table(['what', 'count'], totals),
    '',
    ...section('Files that could not be read', items(report.failures)),
    ...section('What marked scripts need', causes(report.needs)),
    ...section('Causes, by the scripts that each blocks', causes(report.causes)),
    ...section('Notes', items(report.notes)),
    ...section('Marks', table(['place', 'script', 'reason'], marks)),
  ].join('\n');
}
