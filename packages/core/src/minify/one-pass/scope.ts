import { detach } from '../characters.ts';
import { ENDS_PARAGRAPH, ENDS_SIBLING, RAW_TEXT, SPACED_OUTSIDE, SPACED_VOID, traitsOf } from '../elements.ts';
import { UNSURE } from './unsure.ts';

const NAME = /^[a-z][\w-]*$/i;
/** Bounds the searches through the open elements. */
const MAX_DEPTH = 512;

/**
 * An element together with all that are open around it. Pages share one tree of scopes, so whatever follows from
 * nesting alone is worked out once.
 */
export class Scope {
  readonly parent: Scope | undefined;
  readonly name: string;
  readonly endTag: string;
  readonly traits: number;
  /** Whitespace stays as written: inside `<pre>`, or everywhere if the options do not collapse it. */
  readonly isVerbatim: boolean;
  readonly inSvg: boolean;
  /** Whitespace on either side of its tags is dropped, so nothing before such a tag affects anything after it. */
  readonly isBlock: boolean;
  /** Its start tag implies its parent's end tag. */
  readonly endsParent: boolean;
  /** No simple block's start tag implies its end tag. */
  readonly takesBlocks: boolean;
  private readonly root: Scope;
  private readonly depth: number;
  private readonly children = new Map<string, Scope>();
  /** At the root, the number of scopes in the tree. */
  size = 0;

  constructor(parent: Scope | undefined, name: string, isVerbatim: boolean) {
    const traits = traitsOf(name);
    this.parent = parent;
    this.name = name;
    this.endTag = `</${name}>`;
    this.traits = traits;
    this.isVerbatim = isVerbatim;
    this.inSvg = name === 'svg' || parent?.inSvg === true;
    this.isBlock = !(traits & (SPACED_OUTSIDE | SPACED_VOID));
    this.endsParent =
      (parent?.name === 'p' && (traits & ENDS_PARAGRAPH) !== 0) ||
      (parent?.name === name && (traits & ENDS_SIBLING) !== 0);
    this.takesBlocks = !(traits & (ENDS_SIBLING | RAW_TEXT)) || name === 'tr';
    this.root = parent?.root ?? this;
    this.depth = parent ? parent.depth + 1 : 0;
  }

  child(name: string): Scope {
    return this.children.get(name) ?? this.addChild(detach(name));
  }

  isWithin(name: string): boolean {
    return this.name === name || this.parent?.isWithin(name) === true;
  }

  private addChild(name: string): Scope {
    if (this.depth === MAX_DEPTH || !NAME.test(name) || !this.admits(name)) throw UNSURE;
    const child = new Scope(this, name, this.isVerbatim || name === 'pre');
    this.children.set(name, child);
    this.root.size++;
    return child;
  }

  /** False where the library adds tags, or bends its own rules for whitespace or case. */
  private admits(name: string): boolean {
    switch (name) {
      case 'html':
        return this.depth === 0;
      case 'col':
        return this.isWithin('colgroup');
      case 'tbody':
        return !this.isWithin('thead');
      case 'tfoot':
        return !this.isWithin('thead') && !this.isWithin('tbody');
      case 'comment':
      case 'nobr':
      case 'xmp':
        return false;
      default: {
        const lowerName = name.toLowerCase();
        return name === lowerName || (this.inSvg && traitsOf(lowerName) === 0 && !/^(?:pre|xmp|iframe)$/i.test(name));
      }
    }
  }
}
