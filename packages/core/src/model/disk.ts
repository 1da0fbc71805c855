import type { WatchKind } from './basics.ts';

/** Paths, each with the stamp that it had when it was used. */
export type Stamps = Map<string, string>;

/** The files on disk, as one build sees them. */
export interface Disk {
  /** A text that changes when the file or folder does. */
  stamp(file: string): string;
  kind(file: string): WatchKind;
  /** Unlike `kind`, this never walks a folder. */
  isFile(file: string): boolean;
  unchanged(stamps: ReadonlyMap<string, string>): boolean;
}
