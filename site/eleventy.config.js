// The site, which `npm run build:site` writes to `site/dist`. Every address in it is relative.
export default function (eleventy) {
  eleventy.setUseGitIgnore(false);
  eleventy.addPassthroughCopy({
    'site/assets': 'assets',
    'docs/*.png': 'guides',
    'examples/themes.css': 'examples/themes.css',
  });
  eleventy.addPassthroughCopy({ 'dist/cdn': 'flux' }, { filter: ['**', '!**/*.map'] });
  return { dir: { input: 'site/pages', output: 'site/dist' }, templateFormats: ['11ty.js'] };
}
