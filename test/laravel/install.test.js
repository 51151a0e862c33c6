import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { compile } from '@tailwindcss/node';
import { root } from '../../scripts/build/files.js';
import { eventually, usePage } from '../support/page.js';
import { Application, archiveRepository, folder, gitRepository } from './application.js';

/** The folder of a PHP that Laravel 13 runs on, where that on PATH is too old. */
const newPhp = process.env.NEW_PHP;
const context = usePage();

const view = `<!doctype html>
<html lang="en">
<head><title>New</title><link rel="icon" href="data:,"></head>
<body>
  <flux:input name="email" label="Email" icon="envelope" :value="'ada@example.com'" />
  <flux:modal.trigger name="hello"><flux:button>Open</flux:button></flux:modal.trigger>
  <flux:modal name="hello"><flux:heading>Hello</flux:heading></flux:modal>
  @fluxScripts
</body>
</html>`;

for (const [way, repositoryOf, constraint, laravel, programs] of [
  ['an archive', archiveRepository, '*', 12],
  ['a git URL', gitRepository, 'dev-main', newPhp ? 13 : 12, newPhp],
]) {
  it(`installs from ${way} into a new application on Laravel ${laravel}, with no Livewire`, async () => {
    const app = new Application(folder(constraint === '*' ? 'first' : 'second'), programs);
    await app.run('composer', 'create-project', '--no-dev', `laravel/laravel:^${laravel}`, '.');
    await app.run('composer', 'config', 'repositories.flux', JSON.stringify(repositoryOf(way.replaceAll(' ', '-'))));
    await app.run('composer', 'require', '--update-no-dev', `flux-elements/laravel:${constraint}`);
    writeFileSync(join(app.cwd, 'resources/views/welcome.blade.php'), view);
    assert.match(await app.run('artisan', '--version'), RegExp(`Framework ${laravel}\\.`));
    assert.match(await app.run('artisan', 'flux-elements:check'), /Nothing to mend/);
    await app.run('artisan', 'optimize');

    const { page } = context;
    await page.goto(await app.serve());
    assert.equal(await page.getByRole('textbox', { name: 'Email' }).inputValue(), 'ada@example.com');
    await eventually(() => page.locator('flux-input svg').count(), 1);
    await page.getByRole('button', { name: 'Open' }).click();
    await page.getByRole('dialog', { name: 'Hello' }).waitFor();

    const sheet = join(app.cwd, 'vendor/flux-elements/laravel/laravel/flux.css');
    const tailwind = await compile(`@import 'tailwindcss'; @import '${sheet}';`, { base: root, onDependency() {} });
    const css = tailwind.build(['text-accent-content', 'in-data-flux-sidebar-collapsed-desktop:hidden']);
    assert.match(css, /color: var\(--color-accent-content,/);
    assert.match(css, /flux-sidebar:state\(collapsed\)/);
  });
}
