/** The projects that are built: a documentation site of generated articles in one layout. */
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { marked } from 'marked';

const WORDS = `build page bundle chunk entry module template option hook plugin script style asset output cache watch
  server browser loader graph import export source public path hash file folder config runtime shared lazy the a of to
  and in is with for that it when each every one only before after`.split(/\s+/);

const links = (first, count, indent) =>
  Array.from({ length: count }, (_, n) => `<li><a href="/page-${first + n}.html">About ${WORDS[n]}</a></li>`).join(
    `\n${indent}`,
  );

/** Only interpolation, so that every contender with templates can run it. */
export const TEMPLATE = `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta name="description" content="<%= summary %>">
    <title><%= heading %></title>
    <style type="text/css">body { margin: 0; font: 16px/1.5 system-ui } main { max-width: 40rem }</style>
    <script type="text/javascript">document.documentElement.dataset.theme = localStorage.theme || 'light';</script>
  </head>
  <body>
    <!-- The header is the same on every page. -->
    <header class="site-header">
      <a class="logo" href="/"><svg width="24" height="24" viewBox="0 0 24 24"><path d="M2 2h20v20H2z"/></svg> Manual</a>
      <form action="/search" method="get"><input type="text" name="q" placeholder="Search"> <button>Go</button></form>
      <nav>
        <ul>
          ${links(0, 20, '          ')}
        </ul>
      </nav>
    </header>
    <main>
      <h1><%= heading %></h1>
      <%= article %>
    </main>
    <footer>
      <ul>
        ${links(20, 8, '        ')}
      </ul>
      <p>&copy; The authors</p>
    </footer>
  </body>
</html>
`;

export const PAGE_BYTES = 7500;

export function fill({ heading, summary, article }) {
  return TEMPLATE.replace(/<%= (\w+) %>/g, (_, name) => ({ heading, summary, article })[name]);
}

function pageData(index) {
  let seed = index + 1;
  const random = (below) => {
    seed = (seed * 48271) % 2147483647;
    return seed % below;
  };
  const words = (count) => Array.from({ length: count }, () => WORDS[random(WORDS.length)]).join(' ');
  // A quarter of the pages have text beyond Latin-1, which V8 stores at two bytes a character.
  const dash = index % 4 === 0 ? '—' : '-';
  const blocks = [
    () => `## ${words(3)}`,
    () =>
      `${words(18)} **${words(2)}** ${words(12)}\n${words(9)} \`${words(1)}\` ${dash} [${words(2)}](/page-${random(1000)}.html) ${words(14)}.`,
    () => `${words(25)}\n${words(20)} *${words(2)}* ${words(10)}.`,
    () => `- ${words(8)}\n- ${words(6)}\n- ${words(9)}`,
    () => `\`\`\`js\nif (${words(1)} < 2) {\n  log("${words(4)}");\n}\n\`\`\``,
  ];
  const page = { name: `page-${index}`, heading: `Page ${index}: ${words(3)}`, summary: words(12), article: '' };
  for (let block = 0; fill(page).length < PAGE_BYTES - 130; block++)
    page.article += marked.parse(blocks[block % blocks.length]());
  return page;
}

/** With `ownEntries`, each page has an entry; otherwise all share `main`. */
export function writeProject(root, { pages: count, ownEntries = false }) {
  const write = (name, text) => {
    mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    writeFileSync(path.join(root, name), text);
  };
  const pages = Array.from({ length: count }, (_, index) => pageData(index));
  for (const page of pages) page.entry = ownEntries ? page.name : 'main';
  const entries = [...new Set(pages.map(({ entry }) => entry))];
  for (const entry of entries.length > 0 ? entries : ['main'])
    write(`src/${entry}.js`, `document.body.dataset.entry = '${entry}';\n`);
  write('package.json', '{}');
  write('pages.json', JSON.stringify(pages));
  write('entries.json', JSON.stringify(entries.length > 0 ? entries : ['main']));
  write('template.ejs', TEMPLATE);
  write('src/logo.svg', `<svg xmlns="http://www.w3.org/2000/svg">${'<path d="M2 2h20v20H2z"/>'.repeat(400)}</svg>`);
  const ownTag = '<script type="module" src="./src/main.js"></script></head>';
  write(
    'sources.ejs',
    TEMPLATE.replace('</head>', ownTag).replace(/<svg.*<\/svg>/, '<img src="./src/logo.svg" alt="">'),
  );
  if (count > 1000) return pages;
  // For contenders whose input is a file for each page.
  for (const page of pages) {
    const script = `<script type="module" src="/src/${page.entry}.js"></script></head>`;
    write(`${page.name}.html`, fill(page).replace('</head>', script));
    // vite-plugin-html needs a folder for each template. In its EJS, it is `<%-` that prints raw text.
    write(`ejs-${page.name}/${page.name}.html`, TEMPLATE.replaceAll('<%=', '<%-').replace('</head>', script));
  }
  return pages;
}
