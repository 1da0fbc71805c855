import { expect } from 'vitest';
import { POPULAR_OPTIONS } from '../../../core/test/minify/popular-options.ts';
import { conformance } from '../../src/conformance.ts';

const SERVER_CODE = '<option {% if form.isPicked %}selected{% endif %}></option><asp:ContentPlaceHolder ID="Main" />';
const RAZOR = '@model List<Shop.Item>\n@{ // Count\n  var count = Model.Count;\n}\n';
const pageWith = (body: string) =>
  `<!DOCTYPE html>\n<html>\n  <head></head>\n  <body>\n    ${body}\n  </body>\n</html>`;

conformance('each page is minified as its options say', {
  html: {
    pages: [
      { filename: 'server.html', minify: true, templateContent: pageWith(`<p> a </p>${SERVER_CODE}`) },
      { filename: 'razor.html', minify: true, templateContent: RAZOR + pageWith('<p>@count</p>') },
      {
        filename: 'react.html',
        minify: POPULAR_OPTIONS['Create React App'],
        templateContent: pageWith('<p id="" style="top: 0px"> a </p><script> show( 1 + 1 ); </script>'),
      },
      {
        filename: 'vue.html',
        minify: POPULAR_OPTIONS['Vue CLI'],
        templateContent: pageWith('<input id="a" disabled="disabled" />'),
      },
    ],
  },
  check(site) {
    expect(site.read('server.html')).toContain(`<body><p>a</p>${SERVER_CODE}</body>`);
    expect(site.read('razor.html').slice(0, RAZOR.length)).toBe(RAZOR);
    expect(site.read('react.html')).toContain('<body><p style="top:0">a</p><script>show(2)</script></body>');
    expect(site.read('vue.html')).toContain('<body><input id=a disabled></body>');
  },
});
