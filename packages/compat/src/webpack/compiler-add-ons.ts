import type { Options } from '@htmlweave/core';
import type { Hooks, Instance } from '@htmlweave/core/adapter';
import { HtmlweaveError } from '@htmlweave/core/adapter';
import type { AddOn, Open } from '@htmlweave/core/internal/compat';
import type { Compilation, Compiler } from 'webpack';
import { AddOns, addOnsOf } from '../add-ons/add-ons.ts';
import { nameOf } from '../add-ons/known-add-ons.ts';
import { DeletedFiles, linkedByPage, stillInEntry } from './deleted-files.ts';
import { joinNativeIntegrity, supplyWebpackParts } from './rspack.ts';

const NAME = 'HtmlWebpackPlugin';

/** Rspack's own plugins for HTML pages. Undefined on webpack. */
export interface RspackParts {
  nativeHooks(compilation: Compilation): Hooks | undefined;
  Integrity: Open;
}

/** The add-ons of one webpack or Rspack compiler: those that pages list, and those in the config's `plugins`. */
export class CompilerAddOns {
  readonly #compiler: Compiler;
  readonly #rspack: RspackParts | undefined;
  readonly #addOns: AddOns;
  readonly #listed = new Set<AddOn>();
  readonly #deleted = new WeakMap<Compilation, DeletedFiles>();
  /** The compilations whose pages have been started. */
  readonly #started = new WeakSet<Compilation>();
  #isRebuild = false;

  constructor(compiler: Compiler, rspack: RspackParts | undefined) {
    this.#compiler = compiler;
    this.#rspack = rspack;
    this.#addOns = new AddOns(compiler, rspack ?? {});
  }

  /** Applies the add-ons that these options list. */
  apply(options: Options): void {
    for (const addOn of addOnsOf(options).filter((item) => !this.#isCommon(item))) {
      this.#listed.add(addOn);
      this.#addOns.apply(addOn);
    }
  }

  /** Call as a compilation starts, before any add-on hears of it. */
  start(compilation: Compilation): void {
    if (this.#rspack) supplyWebpackParts(compilation);
    const stages = this.#compiler.webpack.Compilation;
    const at = (stage: number, step: () => unknown): void =>
      compilation.hooks.processAssets.tap({ name: NAME, stage }, () => void step());
    at(stages.PROCESS_ASSETS_STAGE_OPTIMIZE_INLINE - 1, () => this.#isRebuild && this.#note(compilation));
    // These follow the two stages in which pages may be made, and that in which add-ons delete.
    for (const stage of [stages.PROCESS_ASSETS_STAGE_SUMMARIZE + 1, stages.PROCESS_ASSETS_STAGE_OPTIMIZE_HASH + 101]) {
      at(stage, () => {
        if (!this.#started.has(compilation)) this.#deleted.get(compilation)?.restore(stillInEntry);
        else if (this.#listed.size > 0) this.#deleted.get(compilation)?.restore(linkedByPage);
        this.#deleted.delete(compilation);
      });
    }
  }

  /** Undefined if nothing is tapped for this page. */
  hooksFor(compilation: Compilation, page: Instance): Hooks | undefined {
    if (!this.#started.has(compilation)) {
      this.#started.add(compilation);
      this.#isRebuild = true;
      if (this.#listed.size > 0) this.#note(compilation);
      if (this.#rspack?.Integrity) joinNativeIntegrity(compilation, this.#listed, this.#rspack.Integrity);
    }
    const late = addOnsOf(page.options).find((addOn) => !this.#listed.has(addOn) && !this.#isCommon(addOn));
    if (!late) return this.#addOns.hooksFor(compilation, page);
    throw new HtmlweaveError(
      `${nameOf(late)} was listed after the build had started, which is too late to apply it. Move it from the pages function to the "plugins" beside "pages", or make "pages" a list.`,
    );
  }

  #note(compilation: Compilation): void {
    this.#deleted.set(compilation, new DeletedFiles(compilation));
  }

  /** The bundler applies it too, and so it acts on every page. */
  #isCommon(addOn: AddOn): boolean {
    return this.#compiler.options.plugins.includes(addOn);
  }
}
