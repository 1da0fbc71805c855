/** What `--json` prints. `file` is a path in the output folders. */
export type Difference = { file: string } & (
  | { kind: 'missing' | 'added' }
  | { kind: 'changed'; parent: string; before: string[]; after: string[] }
  | { kind: 'broken' | 'mended'; url: string; reason: Fault['reason'] }
  | { kind: 'content'; url: string }
  | { kind: 'bytes'; offset: number; before: string[]; after: string[] }
);

/** A URL that a browser could not load. */
export interface Fault {
  file: string;
  url: string;
  reason: 'not-found' | 'integrity';
}

export interface Report {
  same: boolean;
  exact: boolean;
  /** How many pages the two folders have between them, or how many files with `exact`. */
  compared: number;
  differences: Difference[];
  brokenInBoth: Fault[];
}
