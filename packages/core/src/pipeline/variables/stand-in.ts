import { printable } from '../../html/tags.ts';
import type { Setup } from '../../model/bundler.ts';
import type { ResolvedOptions } from '../../model/config.ts';
import type { TemplateScope } from '../../model/template.ts';
import { UNKNOWN_URL } from '../../model/urls.ts';
import { reportingReads } from './compilation-view.ts';
import type { BuildData } from './template-data.ts';

const EMPTY_ASSETS = new Proxy({}, { get: () => ({ source: () => '', size: () => 0 }) });

/** What a template gets in place of a build that has not run yet. */
export class StandIn {
  /** The template looked at something that the real build will change. */
  wasRead = false;
  readonly build: BuildData;
  /** The default of `scriptLoading` comes from the bundle. */
  readonly #optionReads: ProxyHandler<ResolvedOptions> = {
    get: (options, key) => (key === 'scriptLoading' ? this.#unknown(options[key]) : options[key as string]),
  };

  constructor({ compilation, mode }: Setup) {
    const reporting = <Target extends object>(target: Target, except?: string[]): Target =>
      reportingReads(target, () => this.#unknown(0), except);
    const output = { publicPath: UNKNOWN_URL };
    const options = reporting(compilation?.options ?? { mode, output });
    this.build = {
      compilation: reporting({ assets: EMPTY_ASSETS, hash: '', options, outputOptions: output }, ['options']),
      files: reporting({ publicPath: UNKNOWN_URL, js: [], css: [], chunks: {} }),
      tags: reporting({ headTags: printable([], false), bodyTags: printable([], false) }),
      entryUrls: () => this.#unknown({}),
    };
  }

  options(real: ResolvedOptions): ResolvedOptions {
    return new Proxy(real, this.#optionReads);
  }

  scope(watch: TemplateScope['watch']): TemplateScope {
    return new EarlyScope(() => this.#unknown(UNKNOWN_URL), watch);
  }

  #unknown<Value>(value: Value): Value {
    this.wasRead = true;
    return value;
  }
}

class EarlyScope implements TemplateScope {
  readonly fileUrl: () => string;
  readonly watch: TemplateScope['watch'];

  constructor(fileUrl: () => string, watch: TemplateScope['watch']) {
    this.fileUrl = fileUrl;
    this.watch = watch;
  }

  get publicPath(): string {
    return this.fileUrl();
  }
}
