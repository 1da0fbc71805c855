import type { Plugin } from '../../model/config.ts';
import { checkOptions, oneOf } from '../arguments.ts';
import { PATTERN, type Pattern, pathMatcher } from '../patterns.ts';
import { STAGES } from '../stages.ts';
import { Checker } from './checker.ts';

export interface CheckOptions {
  /** What a dead URL is. `'error'`, the default, fails the build. A missing anchor is always a warning. */
  level?: 'error' | 'warning' | 'warn' | undefined;
  /** The paths that a server or the app's router answers, such as `'/api/**'`. */
  ignore?: Pattern | undefined;
}

/** Makes sure that every local URL in every page leads to a page, an asset or a public file. */
export function check(options: CheckOptions = {}): Plugin {
  checkOptions('check', options, {
    level: oneOf('error', 'warning', 'warn'),
    ignore: [PATTERN[0], 'a glob such as "/api/**", a RegExp, a function or a list of these'],
  });
  const { level = 'error', ignore = [] } = options;
  const ignores = pathMatcher(ignore);
  return {
    name: 'check',
    stage: STAGES.check,
    afterPages(data, build) {
      // Every link to a missing page would look dead.
      if (!data.complete || build.serving) return;
      const checker = new Checker(data, build, ignores);
      for (const page of data.ownPages) checker.checkPage(page);
      for (const message of checker.dead.messages('dead URLs')) build[level === 'error' ? 'error' : 'warn'](message);
      for (const message of checker.anchors.messages('missing anchors')) build.warn(message);
    },
  };
}
