// The manual's tables must name all that the product has.
import { DataStore, limits } from '@pbds/api';
import { readInRepository, sourceFiles } from '@pbds/testing';

const missingFrom = (page, names) => names.filter((name) => !readInRepository('docs', page).includes(`\`${name}\``));

test('the error codes are those of the source', () => {
  const source = sourceFiles()
    .map(({ text }) => text)
    .join('\n');
  const made = [...source.matchAll(/new DataStoreError\(\s*'([A-Z_]+)'/g)].map((match) => match[1]);
  const listed = [...readInRepository('docs/errors.md').matchAll(/^\| `([A-Z_]+)`/gm)].map((match) => match[1]);
  expect(missingFrom('errors.md', [...new Set(made)])).toEqual([]);
  expect(listed.filter((code) => !source.includes(`'${code}'`))).toEqual([]);
});

test('every limit is stated, with its default', () => {
  const rows = readInRepository('docs/errors.md').matchAll(/^\| `([a-z]\w+)` \| ([\d,]+) (?:([MG])B )?\|/gm);
  const size = (digits, unit) => Number(digits.replaceAll(',', '')) * ({ M: 2 ** 20, G: 2 ** 30 }[unit] ?? 1);
  expect(Object.fromEntries([...rows].map(([, name, digits, unit]) => [name, size(digits, unit)]))).toEqual(limits);
});

test('every DataStore method is in the compatibility list', () => {
  const methods = [];
  for (let layer = DataStore.prototype; layer !== Object.prototype; layer = Object.getPrototypeOf(layer)) {
    methods.push(...Object.getOwnPropertyNames(layer).filter((name) => /^[A-Z]/.test(name)));
  }
  expect(methods).toContain('Retrieve');
  expect(missingFrom('compatibility.md', methods)).toEqual([]);
});

test('every command and flag is on the page of the command line', () => {
  const flags = [
    ...readInRepository('fixtures/golden/public-api.txt').matchAll(/^pbds (?:(\w+) )?(--(?!library|db|app)[\w-]+)/gm),
  ];
  const page = readInRepository('docs/cli.md');
  const section = (command) =>
    command ? (page.split(/^## /m).find((part) => part.startsWith(`pbds ${command}`)) ?? '') : page;
  expect(flags.filter(([, command, flag]) => !section(command).includes(flag)).map(([line]) => line)).toEqual([]);
});
