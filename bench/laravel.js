// Measures the Blade compiler's output. It needs PHP, and `composer update` at the root.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fromRoot } from '../scripts/build/files.js';
import { fixed, heading, row } from './report.js';

if (existsSync(fromRoot('laravel/vendor'))) {
  const cached = ['-d', 'opcache.enable_cli=1', '-d', 'opcache.file_update_protection=0'];
  const times = JSON.parse(execFileSync('php', [...cached, fromRoot('bench/laravel/render.php')]));
  const names = { plain: 'Plain HTML', ours: '`<flux:button>`', anonymous: 'Anonymous Blade components' };
  heading('A Blade view of 1,000 buttons', ['Written as', 'Milliseconds', 'Of plain HTML']);
  for (const [key, name] of Object.entries(names)) row(name, fixed(times[key], 2), fixed(times[key] / times.plain));
} else {
  console.log('\nBlade is not measured. Run "composer update" first.');
}
