import fc from 'fast-check';

/** FUZZ_RUNS and FUZZ_SEED turn the quick, repeatable run into a long or different one. */
export function fuzzing(defaultRuns: number): { numRuns: number; seed: number } {
  return { numRuns: Number(process.env.FUZZ_RUNS ?? defaultRuns), seed: Number(process.env.FUZZ_SEED ?? 1) };
}

export function joined(...parts: (fc.Arbitrary<string> | string)[]): fc.Arbitrary<string> {
  const arbitraries = parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part));
  return fc.tuple(...arbitraries).map((strings) => strings.join(''));
}

export function repeated(part: fc.Arbitrary<string>, maxLength: number): fc.Arbitrary<string> {
  return fc.array(part, { maxLength, size: 'max' }).map((strings) => strings.join(''));
}

type Choice = [weight: number, arbitrary: fc.Arbitrary<string>];

export function weighted(...choices: Choice[]): fc.Arbitrary<string> {
  return fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));
}

export const from = (...choices: string[]): fc.Arbitrary<string> => fc.constantFrom(...choices);
export const among = (words: string): fc.Arbitrary<string> => from(...words.split(' '));
