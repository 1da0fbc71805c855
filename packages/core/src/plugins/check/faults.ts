import type { FinishedPage } from '../../model/config.ts';

/** Finding the line and the nearest name takes a look at the whole site, so a flood of faults is only counted. */
const MAX_SHOWN = 20;

export interface Fault {
  /** The URL as it is written, and what it leads to. */
  written: string;
  target: string;
  /** A page, or the name of a stylesheet. */
  holder: FinishedPage | string;
  /** The rest of a sentence that starts with the URL. */
  explain(): string;
}

/** One fault in a layout is one message, whether its URL is spelt alike on each page or leads to one place from each. */
export class Faults {
  readonly #holders = new Map<Fault, Set<Fault['holder']>>();
  readonly #byWritten = new Map<string, Fault>();
  readonly #byTarget = new Map<string, Fault>();

  add(fault: Fault): void {
    const first = this.#byTarget.get(fault.target) ?? this.#byWritten.get(fault.written) ?? fault;
    this.#byTarget.set(fault.target, first);
    this.#byWritten.set(fault.written, first);
    this.#holders.set(first, (this.#holders.get(first) ?? new Set()).add(fault.holder));
  }

  /** `plural` says what the faults are. */
  messages(plural: string): string[] {
    const shown = [...this.#holders].slice(0, MAX_SHOWN).map(([fault, holders]) => word(fault, holders.size - 1));
    const rest = this.#holders.size - shown.length;
    return rest > 0 ? [...shown, `check() found ${rest} more ${plural}. Mend those above to see them.`] : shown;
  }
}

function word({ written, holder, explain }: Fault, others: number): string {
  const isPage = typeof holder !== 'string';
  const place = isPage ? holder.locate(written) : undefined;
  const lines = [
    `${isPage ? holder.outputName : holder}: ${place ? `${place.file}:${place.line}: ` : ''}"${written}" ${explain()}`,
    place?.frame,
    others > 0 && (others === 1 ? '1 other file has the same fault.' : `${others} other files have the same fault.`),
  ];
  return lines.filter(Boolean).join('\n');
}
