import type { Open } from './basics.ts';

/** `true` writes the name alone; `false`, `null` and `undefined` write nothing. */
export type Attributes = Record<string, string | boolean | null | undefined>;

export interface Tag {
  tagName: string;
  /** It has no end tag. */
  voidTag: boolean;
  attributes: Attributes;
  innerHTML?: string | undefined;
  /** Notes between plugins. Never written. */
  meta: { plugin?: string; [key: string]: Open };
}

export interface TagGroups {
  headTags: Tag[];
  bodyTags: Tag[];
}

export interface AssetTags {
  scripts: Tag[];
  styles: Tag[];
  meta: Tag[];
}
