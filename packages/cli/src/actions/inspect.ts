import { Inputs } from '../convert/inputs';
import { EXIT } from '../exit';
import { type Findings, findingsOf } from '../inspection/findings';
import { completePlan, tally, tallyRemarks } from '../inspection/plan';
import { findingsText, summaryText } from '../inspection/report-text';
import { usage } from '../usage';

interface InspectFlags {
  readonly json?: boolean;
  readonly problems?: boolean;
  readonly all?: boolean;
  readonly name?: readonly string[];
  readonly encoding?: string;
}

const isReady = ({ problems }: Findings) => problems.length === 0;

/** Every number counts DataWindows, but that of unreadable files. */
function totalsOf(all: readonly Findings[], unreadable: number) {
  const ready = all.filter(isReady).length;
  return {
    dataWindows: all.length,
    ready,
    withProblems: all.length - ready,
    unreadable,
    sources: tally(all.map(({ source }) => source)),
    problems: tallyRemarks(all.map(({ problems }) => problems)),
    notes: tallyRemarks(all.map(({ notes }) => notes)),
    globalFunctions: tally(all.flatMap(({ globalFunctions }) => globalFunctions)),
  };
}

/** The DataWindows that the flags ask for; undefined if they ask for none. */
function chosen(all: readonly Findings[], flags: InspectFlags): readonly Findings[] | undefined {
  const named = (flags.name ?? []).map((name) => {
    const found = all.find((each) => each.name.toLowerCase() === name.toLowerCase());
    if (found === undefined) throw usage(`The inputs have no DataWindow ${name}`);
    return found;
  });
  if (!flags.all && !flags.problems && named.length === 0) return undefined;
  return all.filter((each) => flags.all || named.includes(each) || (flags.problems && !isReady(each)));
}

/** Problems are the report's content, so only a file that cannot be read makes the command fail. */
export async function inspect(paths: string[], flags: InspectFlags): Promise<number> {
  const inputs = new Inputs(paths, { encoding: flags.encoding });
  const all: Findings[] = [];
  // The copy lets go of the file's whole text, which every string sliced from it would keep alive.
  for await (const { definition, file } of inputs) all.push(structuredClone(findingsOf(definition, file)));
  const plan = await completePlan(all, paths, flags.encoding);
  const unreadable = inputs.failures.map(({ code, message, details }) => ({ file: details.file, code, message }));
  const totals = totalsOf(all, unreadable.length);
  const shown = chosen(all, flags);
  if (flags.json) {
    const dataWindows = (shown ?? all).map((findings) => ({ ...findings, ready: isReady(findings) }));
    console.log(JSON.stringify({ dataWindows, unreadable, totals, ...plan }, null, 2));
  } else {
    const hint = 'For the detail, add --problems, --name DATAWINDOW or --all.';
    const details = shown?.map((findings) => findingsText(findings, plan)) ?? [hint];
    console.log([summaryText(all, totals, plan), ...details].join('\n\n'));
  }
  return unreadable.length > 0 ? EXIT.failure : EXIT.success;
}
