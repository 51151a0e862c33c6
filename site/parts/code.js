import { createHighlighter } from 'shiki';
import { markup, raw } from './html.js';

const themes = { light: 'github-light-default', dark: 'github-dark-default' };
/** The light theme's comments are too faint on our tinted blocks. */
const colorReplacements = { '#6e7781': '#57606a' };
const langs = ['html', 'css', 'js', 'ts', 'jsx', 'tsx', 'json', 'sh', 'php', 'vue', 'svelte', 'astro'];
const highlighter = await createHighlighter({ themes: Object.values(themes), langs });

export function highlight(code, language) {
  const lang = langs.includes(language) ? language : language === 'blade' ? 'html' : 'text';
  return raw(highlighter.codeToHtml(code.trimEnd(), { lang, themes, defaultColor: 'light-dark()', colorReplacements }));
}

export const copyButton = (value, what = 'the code') =>
  markup`<flux-copy-button value="${value}" size="sm" variant="subtle" tooltip="Copy ${what}"></flux-copy-button>`;

export const codeBlock = (code, language) =>
  markup`<div class="code">${highlight(code, language)}${copyButton(code.trimEnd())}</div>`;
