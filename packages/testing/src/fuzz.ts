import fc from 'fast-check';

/** A property test's number of runs. `npm run fuzz` multiplies it through PBDS_FUZZ. */
export const fuzzRuns = (quick) => quick * Number(process.env.PBDS_FUZZ ?? 1);

/** Valid samples with a few pieces cut, repeated or replaced by the given fragments. */
export function mutated(samples, fragments) {
  const edit = fc.tuple(fc.nat(), fc.nat(8), fc.constantFrom('', ...fragments), fc.constantFrom(1, 1, 1, 2, 400));
  return fc.tuple(fc.constantFrom(...samples), fc.array(edit, { minLength: 1, maxLength: 5 })).map(([sample, edits]) =>
    edits.reduce((text, [place, cut, fragment, times]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + fragment.repeat(times) + text.slice(at + cut);
    }, sample),
  );
}

/** Passes if the call returns, or throws an error of ours that has a code. */
export function expectCodedOrFine(call) {
  try {
    call();
  } catch (error) {
    if (error?.name !== 'DataStoreError') throw error;
    expect(error.code).toMatch(/^[A-Z_]+$/);
  }
}
