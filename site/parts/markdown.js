/* The project's Markdown as pages of the site. */
import MarkdownIt from 'markdown-it';
import anchor from 'markdown-it-anchor';
import { codeBlock } from './code.js';
import { raw } from './html.js';

/** As GitHub makes the id of a heading, which is what the guides link to. */
export const slugify = (text) =>
  text
    .toLowerCase()
    .replace(/[^\p{L}\d -]/gu, '')
    .replaceAll(' ', '-');

/** From a guide or a family's page, where a link to a file of `docs` leads. */
const addressOf = (link) =>
  link
    .replace(/^(\.\.\/)?README\.md.*/, '../index.html')
    .replace(/^reference\/README\.md/, '../components/index.html')
    .replace(/^reference\/([\w-]+)\.md/, '../components/$1.html')
    .replace(/^(?:\.\.\/)?([\w-]+)\.md/, '../guides/$1.html');

const parser = new MarkdownIt().use(anchor, { slugify, tabIndex: false });
parser.normalizeLink = addressOf;
Object.assign(parser.renderer.rules, {
  fence: (tokens, at) => String(codeBlock(tokens[at].content, tokens[at].info.trim())),
  table_open: () => '<div class="table" tabindex="0"><table>',
  table_close: () => '</table></div>',
  // A corner with no words is no heading.
  th_open: (tokens, at) => (tokens[at + 1].content ? '<th>' : '<td>'),
  th_close: (tokens, at) => (tokens[at - 1].content ? '</th>' : '</td>'),
});

export const markdown = (text) => raw(parser.render(text));
export const inline = (text) => raw(parser.renderInline(text ?? ''));
