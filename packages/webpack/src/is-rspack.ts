import type { Compiler } from 'webpack';

export function isRspack(compiler: Compiler): boolean {
  return 'rspackVersion' in compiler.webpack;
}
