import { errorAt, HtmlweaveError, messageOf } from '../model/errors.ts';

/** The errors of one site's pages. A broken template is one fault, however many pages use it. */
export class Failures {
  readonly #byMessage = new Map<string, { error: Error; others: number }>();

  /** Returns the error, with the page's name in front if there is one. */
  add(thrown: unknown, pageName?: string): Error {
    const error = pageName === undefined ? (thrown as Error) : errorAt(pageName, thrown);
    const earlier = this.#byMessage.get(messageOf(thrown));
    if (!earlier) this.#byMessage.set(messageOf(thrown), { error, others: 0 });
    else if (pageName !== undefined) earlier.others++;
    return error;
  }

  list(): Error[] {
    return [...this.#byMessage.values()].map(({ error, others }) => {
      if (others === 0) return error;
      const rest = others === 1 ? '1 other page fails' : `${others} other pages fail`;
      return new HtmlweaveError(`${messageOf(error)}\n${rest} in the same way.`, { cause: error.cause });
    });
  }
}
