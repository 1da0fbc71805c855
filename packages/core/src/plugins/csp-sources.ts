/** How a policy spells where files come from. */
import { domainToASCII } from 'node:url';

export const REMOTE: RegExp = /^(https?:\/\/|\/\/)(?:[^/?#@]*@)?([^/?#]+)([^?#]*)/i;
const NOT_ASCII = /[^\0-\x7f]/;

/** The source that allows a URL's host, or only its path there. Undefined for a URL with no host. */
export function hostSource(url: string, withPath: boolean): string | undefined {
  const [, scheme, host, pathname] = REMOTE.exec(url) ?? [];
  if (!host) return undefined;
  const source = `${scheme === '//' ? '' : scheme}${host}${withPath ? pathname : ''}`;
  return inAscii(source.replace(/[;,\s]/g, encodeURIComponent));
}

/** For one character that is not ASCII, a browser drops the whole directive, and then allows everything. */
export function inAscii(source: string): string {
  if (!NOT_ASCII.test(source)) return source;
  const [, scheme = '', host = '', rest = ''] = /^([a-z][a-z\d+.-]*:\/\/)?([^/:]*)(.*)/is.exec(source) ?? [];
  const escaped = (text: string): string => Buffer.from(text).toString('hex').toUpperCase().replace(/../g, '%$&');
  return (scheme + (domainToASCII(host) || host) + rest).replace(/[^\0-\x7f]+/g, escaped);
}
