import { slug } from 'github-slugger';
import { marked } from 'marked';

const LANGUAGES = { js: 'js', mjs: 'js', javascript: 'js', ts: 'ts', mts: 'ts', typescript: 'ts' };

function plainText(tokens) {
  return tokens
    .map((token) => (token.tokens ? plainText(token.tokens) : token.type === 'html' ? '' : token.text))
    .join('');
}

function attributes(html, names) {
  return [...html.matchAll(new RegExp(`\\s(?:${names})=["']([^"']+)["']`, 'g'))].map(([, value]) => value);
}

/**
 * A page's code blocks, link targets and anchors. A block has the `line` of its fence, a `language` if it is
 * JavaScript or TypeScript, and a `fileName` if its first line is a comment that names one.
 */
export function parsePage(markdown) {
  const lines = markdown.split(/\r?\n/);
  const page = { blocks: [], links: [], anchors: new Set() };
  let linesRead = 0;
  marked.walkTokens(marked.lexer(markdown), (token) => {
    if (token.type === 'link' || token.type === 'image') page.links.push(token.href);
    if (token.type === 'html') {
      page.links.push(...attributes(token.text, 'href|src|srcset'));
      for (const id of attributes(token.text, 'id|name')) page.anchors.add(id);
    }
    if (token.type === 'heading') {
      const base = slug(plainText(token.tokens));
      let anchor = base;
      for (let repeat = 1; page.anchors.has(anchor); repeat++) anchor = `${base}-${repeat}`;
      page.anchors.add(anchor);
    }
    if (token.type === 'code') {
      const raw = token.raw.trim().split('\n');
      const line = lines.findIndex((text, index) => index >= linesRead && text.includes(raw[0].trim())) + 1;
      linesRead = line - 1 + raw.length;
      const language = LANGUAGES[token.lang?.split(/\s/)[0].toLowerCase()];
      const fileName = /^\/\/ (\w[\w./-]*\.[cm]?[jt]s)$/.exec(token.text.split('\n')[0].trim())?.[1];
      page.blocks.push({ line, language, fileName, code: `${token.text}\n` });
    }
  });
  return page;
}
