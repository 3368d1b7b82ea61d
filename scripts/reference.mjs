// Makes docs/reference from the doc comments. It fails if an entry lacks a part or, without --write, a page is outdated.
import fs from 'node:fs';
import { inRoot } from './paths.mjs';
import { pages } from './reference/pages.mjs';

const fenced = (kind, code) => `\`\`\`${kind}\n${code}\n\`\`\``;
const list = (items) => items.map((item) => `- ${item}`).join('\n');
const paragraphs = (parts) => parts.filter(Boolean).join('\n\n');

function linkTo({ title }) {
  const anchor = title.toLowerCase().replace(/[^\w ]/g, '');
  return `[${title}](#${anchor.replaceAll(' ', '-')})`;
}

const entryText = ({ title, forms, description, args, result, example, needs }) =>
  paragraphs([
    `### ${title}`,
    forms.map(({ text, note }) => `\`${text}\`${note ? ` is ${note}` : ''}`).join('\\\n'),
    description,
    list([...args.map(([name, meaning]) => `\`${name}\`: ${meaning}`), ...(result ? [`**Result:** ${result}`] : [])]),
    needs,
    // An example that needs a server of the reader's is TypeScript, so that the tests check its types.
    fenced(needs ? 'ts' : 'js', example),
  ]);

const pageText = ({ title, intro, setup, sections }) =>
  paragraphs([
    '<!-- Made from doc comments by `node scripts/reference.mjs --write`. Edit those, not this page. -->',
    `# ${title}`,
    intro,
    `| about | entries |\n|---|---|\n${sections.map(([name, entries]) => `| ${name} | ${entries.map(linkTo).join(', ')} |`).join('\n')}`,
    "An argument with `?` or a default may be left out. Each example runs after these lines, in the [tutorial's](docs/tutorial.md) project, and `// =>` shows a result as Node prints it.",
    fenced('js setup', setup),
    ...sections.flatMap(([name, entries]) => [`## ${name}`, ...entries.map(entryText)]),
  ]).replaceAll('](docs/', '](../');

const faults = pages.flatMap(({ sections }) =>
  sections.flatMap(([, entries]) => entries.flatMap((each) => each.faults)),
);
for (const page of pages) {
  const [file, text] = [inRoot('docs/reference', page.file), `${pageText(page)}\n`];
  if (process.argv.includes('--write')) fs.writeFileSync(file, text);
  else if (!fs.existsSync(file) || fs.readFileSync(file, 'utf8') !== text) {
    faults.push(`docs/reference/${page.file} is outdated; run node scripts/reference.mjs --write`);
  }
}
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
