// Imported by the manual's examples as the tests run them, to compare each `// =>` with what Node gives.
import { formatWithOptions } from 'node:util';

const reached = new Set();

/** `line` names the check, and `printed` is what console.log would be given. */
export function shows(line, pattern, ...printed) {
  reached.add(line);
  const text = formatWithOptions({ breakLength: Infinity, compact: Infinity, depth: 4 }, ...printed);
  if (!new RegExp(`^${pattern}$`).test(text)) throw new Error(`${line}\n  but it gives ${text}`);
}

/** A value as Node's prompt prints it, with text in quotes. */
export const atPrompt = (value) => ['%O', value];

/** A check in a loop or a callback that never runs must not pass. */
export function mustReach(lines) {
  process.on('exit', () => {
    for (const line of lines.filter((each) => !reached.has(each))) {
      console.error(`This was never reached: ${line}`);
      process.exitCode = 1;
    }
  });
}
