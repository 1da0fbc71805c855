import { expect, test } from 'vitest';
import { urlsInCss } from '../../src/html/url-lists.ts';

test.for(['"', "'", ''])('a data URI in %j quotes is one URL, and the next is still found', (quote) => {
  const data = 'data:font/woff2;charset=utf-8;base64,AA+/==';
  const css = `a { src: url(${quote}${data}${quote}), url("b.png"); content: "url(c.png)" } @import 'd.css';`;
  expect(urlsInCss(css).map(({ url }) => url)).toEqual([data, 'b.png', 'd.css']);
});
