import { fuzzRuns, srf } from '@pbds/testing';
import fc from 'fast-check';
import { DivisionByZero, digitsOf, OutOfScope, run, stored } from './plain-evaluator';
import { COUNTERS, LITERALS, LOCALS, PARAMETERS, powerScriptOf, randomScript, VARIABLES } from './random-scripts';
import { migrated, typeErrors } from './support';

const SCRIPTS_IN_A_BATCH = 150;
const CALLS_OF_A_SCRIPT = 4;
const FUEL = 6n;
const TYPES = { ...VARIABLES, ...COUNTERS };
const SHOWN = [...Object.keys(VARIABLES), 'notes'];
const NOTED = srf('boolean f_noted (boolean ab, ref long al_notes)', 'al_notes ++\nreturn ab');

const declared = (variables) => Object.entries(variables).map(([name, type]) => `${type} ${name}`);

/** JSON would lose a decimal's scale. */
const shown = (name) => (TYPES[name].startsWith('decimal') ? `String(${name})` : name);

function randomNumbers(seed) {
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 100_000 });
  let at = 0;
  return (below) => numbers[at++ % numbers.length] % below;
}

function randomArgument(next, type) {
  const kind = (each) => (each === 'string' || each === 'boolean' || each === 'double' ? each : 'exact');
  const literals = LITERALS.filter((each) => kind(each.type) === kind(type));
  return next(5) === 0 ? null : stored(literals[next(literals.length)].value, type);
}

/** The variables at the end as text, or the error. Undefined if the plain evaluator has no rule for it. */
function expectedOf(statements, args) {
  const initial = (type) => (type === 'string' ? '' : type === 'boolean' ? false : stored(0n, type));
  const locals = Object.entries({ ...LOCALS, ...COUNTERS }).map(([name, type]) => [name, initial(type)]);
  const variables = { ...Object.fromEntries(locals), ...args, fuel: FUEL };
  try {
    run(statements, variables, TYPES);
    return Object.fromEntries(SHOWN.map((name) => [name, digitsOf(variables[name])]));
  } catch (error) {
    if (error instanceof OutOfScope) return undefined;
    if (error instanceof DivisionByZero) return 'Divide by zero';
    throw error;
  }
}

const actualOf = (session, name, args) =>
  session
    .call(
      name,
      Object.values(args).map((value) => (value === null ? null : digitsOf(value))),
    )
    .then(
      ({ refs }) => Object.fromEntries(SHOWN.map((each, index) => [each, String(refs.results[index])])),
      ({ message }) => message.replace(/^\S+ /, ''),
    );

async function checkBatch(seed, options) {
  const next = randomNumbers(seed);
  const scripts = Array.from({ length: SCRIPTS_IN_A_BATCH }, (_, index) => {
    const statements = randomScript(next, options);
    return { name: `f_random_${index}`, statements, text: powerScriptOf(statements).join('\n') };
  });
  const head = `(${declared(PARAMETERS).join(', ')}, ref any results[])`;
  const start = [...declared({ ...LOCALS, ...COUNTERS }), `fuel = ${FUEL}`].join('\n');
  const files = scripts.map(({ name, text }) =>
    srf(`subroutine ${name} ${head}`, `${start}\n${text}\nresults = {${SHOWN.map(shown).join(', ')}}`),
  );
  const app = await migrated(Object.assign({}, NOTED, ...files));
  expect(app.report.marks).toEqual([]);
  let compared = 0;
  await app.inSession({}, async (session) => {
    for (const { name, statements, text } of scripts) {
      for (let call = 0; call < CALLS_OF_A_SCRIPT; call++) {
        const args = Object.fromEntries(
          Object.entries(PARAMETERS).map(([each, type]) => [each, randomArgument(next, type)]),
        );
        const result = expectedOf(statements, args);
        if (result === undefined) continue;
        const given = Object.values(args).map(digitsOf).join();
        expect({ text, given, result: await actualOf(session, name, args) }).toEqual({ text, given, result });
        compared++;
      }
    }
  });
  expect(compared).toBeGreaterThan(0.9 * SCRIPTS_IN_A_BATCH * CALLS_OF_A_SCRIPT);
  expect(typeErrors(app.out)).toBe('');
}

test.each([
  ['expressions', { hasControl: false }],
  ['branches, loops and GOTOs', { hasControl: true }],
])('random %s give what a plain evaluator gives, and have strict types', async (_, options) => {
  for (let seed = 1; seed <= fuzzRuns(1); seed++) await checkBatch(seed, options);
});
