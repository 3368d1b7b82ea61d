// What is undone before an export file is parsed. Every line keeps its number.

const HEX_RUN = /\$\$HEX\d{1,9}\$\$((?:[0-9a-fA-F]{4})*)\$\$ENDHEX\$\$/g;
const HEADER = /^\ufeff?(?:(?:HA)?\$PBExportHeader\$.*\n?)?(?:\$PBExportComments\$(.*))?/;
const FIRST_SECTION = /^(?:forward|global type|type|shared variables|global variables)\b/m;
/** The stored state of OLE controls follows this line. */
const BINARY_SECTION = '\nStart of PowerBuilder Binary Data Section';
/** The first line of a script follows its head, after a `;`. */
const DIRECTIVE = /^([^"'/]*;)?[ \t]*#[ \t]*(if|elseif|else|end[ \t]+if)\b(.*)/i;

export function prepareSource(source: string): { text: string; comment?: string } {
  const binary = source.indexOf(BINARY_SECTION);
  const text = (binary === -1 ? source : source.slice(0, binary))
    .replace(/\r{1,3}\n|\r/g, '\n')
    .replace(HEX_RUN, (_, digits: string) => Buffer.from(digits, 'hex').toString('utf16le'));
  const [header = '', firstLine] = HEADER.exec(text) ?? [];
  // Some tools write the line ends of a library's comment as they are.
  const more = firstLine === undefined ? 0 : Math.max(0, text.slice(header.length).search(FIRST_SECTION));
  const end = header.length + more;
  const comment = `${firstLine ?? ''}${text.slice(header.length, end)}`.replace(/(~r)?~n/g, '\n').trim();
  const body = text.slice(0, end).replace(/[^\n]+/g, '') + text.slice(end);
  return { text: /#[ \t]*if[ \t]/i.test(body) ? withNativeBranches(body) : body, comment: comment || undefined };
}

function holdsNatively(condition: string): boolean {
  const holds = (term: string) => /\bpbnative\b/i.test(term) !== /\bnot\b/i.test(term);
  const [test = ''] = condition.split(/\bthen\b/i);
  return test.split(/\bor\b/i).some((alternative) => alternative.split(/\band\b/i).every(holds));
}

/** Conditional compilation keeps what a native, non-debug build would. The other lines become comments. */
function withNativeBranches(text: string): string {
  const open: { isOn: boolean; wasOn: boolean }[] = [];
  let offCount = 0;
  const lines = text.split('\n').map((line) => {
    const [, head = '', word = '', condition = ''] = DIRECTIVE.exec(line) ?? [];
    const directive = word.toLowerCase();
    if (directive === '') return offCount > 0 ? `//${line}` : line;
    const before = directive === 'if' ? undefined : open.pop();
    if (before?.isOn === false) offCount--;
    if (!directive.startsWith('end')) {
      const holds = directive === 'else' || holdsNatively(condition);
      const isOn = holds && !before?.wasOn;
      open.push({ isOn, wasOn: isOn || before?.wasOn === true });
      if (!isOn) offCount++;
    }
    return `${head}//${line.slice(head.length)}`;
  });
  return lines.join('\n');
}

/** The name and ancestor of a file's object, found without parsing it. */
export function outlineOf(source: string): { name: string; ancestor: string } | undefined {
  const [, name, ancestor] = /^global type[ \t]+(\S+)[ \t]+from[ \t]+(\S+)/im.exec(source) ?? [];
  if (name === undefined || ancestor === undefined) return undefined;
  return { name: prepareSource(name).text, ancestor: prepareSource(ancestor).text };
}
