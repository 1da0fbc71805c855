/** The same bytes as html-webpack-plugin's default page. */
export function defaultPage(title: string): string {
  return `<!DOCTYPE html>
<html>
  <head>
    <meta charset="utf-8">
    <title>${String(title).replaceAll('<', '&lt;')}</title>
  </head>
  <body>
  </body>
</html>`;
}
