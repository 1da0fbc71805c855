/** Thrown, and caught, inside the one-pass minifier on markup that it leaves to the library. */
export const UNSURE: unique symbol = Symbol('unsure');
