import { createHash } from 'node:crypto';
import type { Plugin } from 'rollup';

/** Rollup and Rolldown have no CSS support of their own. Like the usual plugins, this writes one stylesheet for each entry. */
export function entryCss(hashed: boolean): Plugin {
  return {
    name: 'entry-css',
    transform: (css, id) =>
      id.endsWith('.css')
        ? { code: '', map: null, meta: { css }, moduleType: 'js', moduleSideEffects: 'no-treeshake' }
        : null,
    generateBundle(_, files) {
      for (const file of Object.values(files)) {
        if (file.type !== 'chunk' || !file.isEntry || !file.facadeModuleId) continue;
        const seen = new Set<string>();
        const collect = (id: string): string[] => {
          if (seen.has(id)) return [];
          seen.add(id);
          const { importedIds = [], meta = {} } = this.getModuleInfo(id) ?? {};
          return [...importedIds.flatMap(collect), ...(meta.css ? [meta.css] : [])];
        };
        const source = collect(file.facadeModuleId).join('\n');
        const hash = hashed ? `.${createHash('sha256').update(source).digest('hex').slice(0, 8)}` : '';
        if (source)
          this.emitFile({ type: 'asset', name: `${file.name}.css`, fileName: `${file.name}${hash}.css`, source });
      }
    },
  };
}
