// Installs the packed library here, and builds each app against it. They are development builds, in which a framework
// reports what it dislikes.
import linker from '@angular/compiler-cli/linker/babel';
import { transformAsync } from '@babel/core';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { build } from 'vite';

process.chdir(import.meta.dirname);
process.env.NODE_ENV = 'development';
const run = (command, ...given) => execFileSync(command, given, { stdio: ['ignore', 'inherit', 'inherit'] });

for (const folder of ['.cache', 'node_modules/flux-elements']) rmSync(folder, { recursive: true, force: true });
mkdirSync('.cache');
run('npm', 'pack', '../..', '--silent', '--pack-destination=.cache');
run(
  'npm',
  'install',
  `./.cache/${readdirSync('.cache')[0]}`,
  '--no-save',
  '--ignore-scripts',
  '--no-audit',
  '--no-fund',
  '--silent',
);
run('npx', 'ngc', '--project', 'angular');

/** What Angular's own builder does to libraries, ours included. The app has no compiler to do it as it runs. */
const linkAngular = {
  name: 'link-angular',
  transform: (code, filename) =>
    code.includes('ɵɵngDeclare')
      ? transformAsync(code, { filename, plugins: [linker], compact: false, configFile: false, babelrc: false })
      : null,
};

/** Svelte cannot see the button inside a tag of ours. */
const warningFilter = ({ code, message }) => !(code.startsWith('a11y') && message.includes('<flux-'));

const shared = { configFile: false, mode: 'development', logLevel: 'warn' };
const input = {
  react: 'react/main.tsx',
  stories: 'react/stories.tsx',
  vue: 'vue/main.ts',
  'vue-adapted': 'vue/adapted.ts',
  'hook-form': 'react/hook-form.tsx',
  'react-router': 'react/router.tsx',
  inertia: 'react/inertia.tsx',
  'angular-routed': '.cache/angular/angular/routed.js',
  'react-planner': 'react/planner.tsx',
  'vue-planner': 'vue/planner.ts',
  'svelte-planner': 'svelte/planner.ts',
  'angular-planner': '.cache/angular/angular/planner.js',
  'react-more': 'react/more.tsx',
  'vue-more': 'vue/more.ts',
  'svelte-more': 'svelte/more.ts',
  'angular-more': '.cache/angular/angular/more.js',
  svelte: 'svelte/main.ts',
  angular: '.cache/angular/angular/main.js',
};

await build({
  ...shared,
  base: './',
  plugins: [
    vue({ template: { compilerOptions: { isCustomElement: (tag) => tag.startsWith('flux-') } } }),
    svelte({ configFile: false, compilerOptions: { dev: true, warningFilter } }),
    linkAngular,
  ],
  build: {
    outDir: '.cache/apps',
    minify: false,
    chunkSizeWarningLimit: Infinity,
    rollupOptions: {
      input,
      output: { entryFileNames: '[name].js' },
      // React Router's "use client" is for a server's bundler.
      onwarn: (warning, warn) => warning.code === 'MODULE_LEVEL_DIRECTIVE' || warn(warning),
    },
  },
});
await build({ ...shared, build: { outDir: '.cache/server', ssr: 'react/server.tsx' } });
