const samples: object[] = [];

/**
 * Keeps one object of a short-lived kind alive. A full collection that finds none of a kind makes V8 throw away the
 * optimised code that handles them, and the next large job would start in the interpreter.
 */
export function keepShape(sample: object): void {
  samples.push(sample);
}
