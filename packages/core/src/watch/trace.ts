import { digest } from '../model/digest.ts';
import type { Effect, Fact, Tracer } from '../model/effects.ts';
import type { Site } from '../model/site.ts';

/** What one page read of the build, each with the state that it had, and what the page did to the build. */
export class Trace implements Tracer {
  readonly facts: Map<Fact, string> = new Map();
  readonly effects: Effect[] = [];
  readonly #site: Site;

  constructor(site: Site) {
    this.#site = site;
  }

  read(fact: Fact): void {
    if (!this.facts.has(fact)) this.facts.set(fact, stateOf(fact, this.#site));
  }

  did(effect: Effect): void {
    this.effects.push(effect);
  }
}

let builds = 0;

/** A value that differs between two builds if the fact does. */
export function stateOf(fact: Fact, site: Site): string {
  if (fact.startsWith('file ')) return site.disk.stamp(fact.slice(5));
  return site.once(`state ${fact}`, () => {
    const { entries } = site.bundle;
    if (fact === 'anything') return String(++builds);
    if (fact === 'hash') return site.hash();
    if (fact === 'names') return digest(site.assetNames().toSorted().join('\n'));
    if (fact === 'manifest') return site.manifest() ?? '';
    if (fact === 'entries')
      return digest(JSON.stringify([...entries.values()].map((entry) => [entry, entry.lazyFiles()])));
    const name = fact.slice(fact.indexOf(' ') + 1);
    if (fact.startsWith('entry ')) return JSON.stringify(entries.get(name)) ?? '';
    if (fact.startsWith('built ')) return JSON.stringify(site.bundle.built?.(name)) ?? '';
    if (fact.startsWith('lazy ')) return JSON.stringify(entries.get(name)?.lazyFiles()) ?? '';
    const content = site.readAsset(name);
    return content === undefined ? '' : digest(content);
  });
}
