/** Tells the hash in a file's name from the name: hex as in webpack, base 64 as in Rollup, base 32 as in esbuild. */

export interface HashedName {
  /** The name without its hashes. */
  rest: string;
  hashes: string[];
  /** False if the hashes could as well be words or numbers, as in `main-settings.js` and `report-20240101.pdf`. */
  sure: boolean;
}

const EIGHT_CHARACTERS = /[.-]([\w-]{8})(?=\.)|^(\w{8})(?=\.)/g;
const HEX = /(?:^|[._~-])([\da-f]{4,})(?=[._~-].*\w$)/g;
const LONG = /[.-](\w{9,})(?=\.\w+$)/;
const WORD = /^(?:[A-Za-z][a-z]*(?:[A-Z][a-z]{2,})*\d*|[A-Z]{2}|\d+(?:x\d*|[a-z]{2})?)$/;

const isSureHex = (text: string) => /^[\da-f]+$/.test(text) && (text.length > 14 || /\d[a-f]|[a-f]\d/.test(text));
const isRandom = (text: string) => isSureHex(text) || !text.split(/[-_]/).every((part) => WORD.test(part));
/** Longer names have more room for an acronym or a number, so it takes more to call them random. */
const isLongRandom = (text: string) => isRandom(text) && (text.match(/[A-Z\d]+/g)?.length ?? 0) >= 3;

export function readName(name: string): HashedName {
  const hashOf = (match: RegExpExecArray) => match[1] ?? match[2] ?? '';
  const without = (matches: RegExpExecArray[], sure: boolean): HashedName => {
    const rest = matches.reduceRight(
      (text, { index, 0: found }) => text.slice(0, index) + text.slice(index + found.length),
      name,
    );
    return { rest: rest.replace(/^[._~-](?=.*\.)/, ''), hashes: matches.map(hashOf), sure };
  };

  const eight = [...name.matchAll(EIGHT_CHARACTERS)];
  const random = eight.findLast((match) => isRandom(hashOf(match)));
  const hex = [...name.matchAll(HEX)];
  const sureHex = hex.filter((match) => isSureHex(hashOf(match)));
  const longHex = sureHex.filter((match) => hashOf(match).length >= 8);
  if (longHex.length > 0) return without(longHex, true);
  if (random && (random[1] || isLongRandom(hashOf(random)))) return without([random], true);
  if (sureHex.length > 0) return without(sureHex, true);
  const long = LONG.exec(name);
  if (long && isLongRandom(hashOf(long))) return without([long], true);
  return without((hex.length > 0 ? hex : eight).slice(-1), false);
}

/** A hash of an unusual length shows beside its counterpart: it is as long, and stands between the same separators. */
function differInHashes(first: string, second: string): boolean {
  if (first.length !== second.length) return false;
  const ends = [...first.matchAll(/[._~-]|$/g)].map(({ index }) => index).filter((end) => first[end] === second[end]);
  return ends.every((end, index) => {
    const start = (ends[index - 1] ?? -1) + 1;
    const [a, b] = [first.slice(start, end), second.slice(start, end)];
    const alike = [...a].filter((character, at) => character === b[at]).length;
    const hasRoom =
      a.length >= (isSureHex(a) || isSureHex(b) ? 4 : 6) && start > 0 && end < first.length && !/[^\w-]/.test(a + b);
    return a === b || (hasRoom && alike <= a.length / 2 && (isRandom(a) || isRandom(b)));
  });
}

/** A hash that happens to spell a word counts as one if the other name has a hash beyond doubt. */
export function sameName(first: string, second: string): boolean {
  if (first === second) return true;
  const [a, b] = [readName(first), readName(second)];
  // A dash at the same place in both is no part of a hash: `page-1-` comes before a shorter one.
  const [dash, otherDash] = [a, b].map(({ hashes }) => /^(?:[a-z]+|\d+)-/.exec(hashes[0] ?? '')?.[0].length);
  if (dash && dash === otherDash) return differInHashes(first, second);
  if (a.sure && (a.rest === b.rest || a.rest === second)) return true;
  if (b.sure && (b.rest === a.rest || b.rest === first)) return true;
  return differInHashes(first, second);
}

/** webpack names an image by its hash alone. */
export function isOnlyHash(name: string): boolean {
  const { rest, sure } = readName(name);
  return sure && /^\.\w+$/.test(rest);
}

/** For a folder that is named by a hash, and for a hash in a query. */
export function isHexHash(text: string): boolean {
  return text.length >= 8 && isSureHex(text);
}
