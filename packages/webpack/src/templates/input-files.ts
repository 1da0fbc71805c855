import type { Compiler } from 'webpack';

/** Asks the compiler's file system, which may hold files that the disk does not. */
export function statInput({ inputFileSystem }: Compiler, file: string): Promise<InputStats | undefined> {
  return new Promise((resolve) => {
    if (inputFileSystem) inputFileSystem.stat(file, (error, stats) => resolve(error ? undefined : stats));
    else resolve(undefined);
  });
}

interface InputStats {
  isFile(): boolean;
  mtime: Date;
  size: number;
}
