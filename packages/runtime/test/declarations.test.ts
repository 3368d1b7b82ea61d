// The translator writes calls from the declarations, so the runtime must have all that they promise.
import { ENUMERATIONS, HEADLESS_CLASSES, HEADLESS_FUNCTIONS, RESERVED_MEMBERS } from '@pbds/powerscript';
import { inSession, runtime } from './support';

const namesOf = (overloads) => overloads.flatMap(({ runtime: name, awaited }) => (name ? [name, awaited ?? name] : []));
const implemented = [...HEADLESS_CLASSES.values()].filter((declared) => declared.runtime);

function withAncestors(declared) {
  const parent = HEADLESS_CLASSES.get(declared.parent);
  return [declared, ...(parent ? withAncestors(parent) : [])];
}

const membersOf = (declared) =>
  withAncestors(declared).flatMap(({ functions, properties }) => [
    ...namesOf([...functions.values()].flat()),
    ...[...properties.values()].flatMap((property) => property.runtime ?? []),
  ]);

test('every system function is exported', () => {
  const names = namesOf([...HEADLESS_FUNCTIONS.values()].flat());
  expect(names.length).toBeGreaterThan(150);
  expect(names.filter((name) => typeof runtime[name] !== 'function')).toEqual([]);
});

test.each(implemented.map((declared) => [declared.name, declared]))('%s has its members and ancestors', (_, declared) =>
  inSession(() => {
    const object = new runtime[declared.runtime]();
    expect(membersOf(declared).filter((name) => !(name in object))).toEqual([]);
    for (const { runtime: name } of withAncestors(declared))
      if (name && declared.name !== 'datawindow') expect(object).toBeInstanceOf(runtime[name]);
    expect(ENUMERATIONS.get('object')).toContain(object.TypeOf());
  }),
);

test("every other member is reserved, so that a descendant's cannot hide it", () =>
  inSession(() => {
    const declared = new Set(implemented.flatMap(membersOf));
    const others = implemented
      .filter(({ name }) => name !== 'dwobject')
      .flatMap(({ runtime: name }) => {
        const names = [];
        for (let layer = new runtime[name](); layer !== Object.prototype; layer = Object.getPrototypeOf(layer)) {
          names.push(...Object.getOwnPropertyNames(layer));
        }
        return names.filter((member) => !declared.has(member) && !RESERVED_MEMBERS.has(member));
      });
    expect(others).toEqual([]);
  }));

const SAMPLES = {
  string: '12',
  char: 'a',
  value: '12',
  boolean: false,
  longlong: 1n,
  decimal: runtime.dec('1.5'),
  date: '2024-03-01',
  time: '10:00:00',
  datetime: '2024-03-01 10:00:00',
  blob: Uint8Array.of(49, 0),
  encoding: 'EncodingUTF8!',
};

function sampleFor({ type, array }) {
  if (array || type === 'array') return runtime.arrayOf('byte', [1]);
  return type === 'any' ? runtime.toAny('12') : (SAMPLES[type] ?? 1);
}

test('a function that passes nulls gives null exactly when an argument is null', () =>
  inSession(() => {
    const faults = [];
    for (const { runtime: name, parameters, nulls } of [...HEADLESS_FUNCTIONS.values()].flat()) {
      if (nulls !== 'passes') continue;
      const args = parameters.map(sampleFor);
      if (runtime[name](...args) == null) faults.push(`${name} gives null`);
      for (const at of args.keys()) {
        if (runtime[name](...args.with(at, null)) !== null) faults.push(`${name} loses null ${at + 1}`);
      }
    }
    expect(faults).toEqual([]);
  }));
