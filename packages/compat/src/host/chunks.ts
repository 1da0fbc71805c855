/** A chunk graph in the shape of webpack's. */
import type { ChunkGraph, Entry } from '@htmlweave/core/adapter';

class Group {
  readonly name: string | undefined;
  readonly options: { name: string | undefined };
  readonly chunks: Chunk[] = [];
  readonly parentsIterable: Group[];

  /** An entry point has a name and no parent. */
  constructor(name: string | undefined, parent?: Group) {
    this.name = name;
    this.options = { name };
    this.parentsIterable = parent ? [parent] : [];
  }

  isInitial(): boolean {
    return this.parentsIterable.length === 0;
  }

  getParents(): Group[] {
    return [...this.parentsIterable];
  }

  getFiles(): string[] {
    return this.chunks.flatMap(({ files }) => [...files]);
  }
}

class Chunk {
  readonly name: string | undefined;
  readonly id: string;
  readonly files: Set<string>;
  readonly auxiliaryFiles: Set<string>;
  readonly groupsIterable: Group[] = [];

  constructor(name: string | undefined, id: string, files: string[], auxiliaryFiles: string[]) {
    this.name = name;
    this.id = id;
    this.files = new Set(files);
    this.auxiliaryFiles = new Set(auxiliaryFiles);
  }

  canBeInitial(): boolean {
    return this.groupsIterable.some((group) => group.isInitial());
  }

  isOnlyInitial(): boolean {
    return this.groupsIterable.every((group) => group.isInitial());
  }
}

export interface Chunks {
  chunks: Set<object>;
  entrypoints: Map<string, object>;
}

/** Each entry point gets one child group, with all that it may load later. */
export function describeChunks(entries: Iterable<Entry>, graph: ChunkGraph, exists: (file: string) => boolean): Chunks {
  const byFile = new Map<string, Chunk>();
  for (const { name, fileName, css, assets } of graph.chunks.values()) {
    const chunk = new Chunk(name, fileName, [fileName, ...css].filter(exists), assets.filter(exists));
    for (const file of chunk.files) if (!byFile.has(file)) byFile.set(file, chunk);
  }
  for (const file of graph.sharedCss) byFile.set(file, new Chunk(undefined, file, [file], []));

  const chunks = new Set<Chunk>();
  const fill = (group: Group, files: string[]): Group => {
    for (const chunk of new Set(files.flatMap((file) => byFile.get(file) ?? []))) {
      group.chunks.push(chunk);
      chunk.groupsIterable.push(group);
      chunks.add(chunk);
    }
    return group;
  };
  const entrypoints = new Map<string, Group>();
  for (const entry of entries) {
    const entrypoint = fill(new Group(entry.name), [...graph.sharedCss, ...entry.imports, ...entry.js, ...entry.css]);
    entrypoints.set(entry.name, entrypoint);
    fill(
      new Group(undefined, entrypoint),
      entry.lazyFiles().map(({ file }) => file),
    );
  }
  return { chunks, entrypoints };
}
