/** Trouble that the user can mend. Its message names the cause and the fix. */
export class Refusal extends Error {}

/** Only a fault of our own needs a stack. */
export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return `[htmlweave] ${error}`;
  return `[htmlweave] ${error instanceof Refusal || 'syscall' in error ? error.message : error.stack}`;
}
