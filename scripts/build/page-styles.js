import { read, write } from './files.js';

/** The stylesheets that a page may link or import. */
export async function buildPageStyles() {
  write('dist/tailwind.css', read('src/page/tailwind.css'));
}
