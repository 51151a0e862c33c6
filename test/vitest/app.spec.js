import { waitFor } from '@testing-library/dom';
import { userEvent } from '@testing-library/user-event';
import { modal, toast } from 'flux-elements';
import { screen } from 'shadow-dom-testing-library';
import { afterEach, expect, test, vi } from 'vitest';

const $ = (selector) => document.querySelector(selector);
afterEach(() => document.body.replaceChildren());

function showForm() {
  document.body.innerHTML = `<form>
    <flux-input name="email" label="Email" value="ada"></flux-input>
    <flux-checkbox name="terms" label="I agree"></flux-checkbox>
    <flux-select name="plan" label="Plan"><option>Free</option><option>Pro</option></flux-select>
    <flux-button type="submit">Sign up</flux-button>
  </form>`;
  const heard = [];
  for (const type of ['input', 'change', 'submit']) {
    $('form').addEventListener(type, (event) => {
      if (type === 'submit') event.preventDefault();
      // happy-dom leaves the target of a composed event inside the shadow root.
      heard.push(`${type} ${(event.target.getRootNode().host ?? event.target).localName}`);
    });
  }
  return heard;
}

test('controls take values from a script, and fire nothing', async () => {
  const heard = showForm();
  $('flux-input').value = 'grace';
  $('flux-checkbox').checked = true;
  $('flux-select').value = 'Pro';
  await waitFor(() => {
    expect(screen.getByShadowRole('textbox', { name: 'Email' }).value).toBe('grace');
    expect(screen.getByShadowRole('checkbox', { name: 'I agree' }).checked).toBe(true);
    expect(screen.getByShadowRole('combobox', { name: 'Plan' }).value).toBe('Pro');
  });
  expect(heard).toEqual([]);
});

test('a user fills the form in and submits it', async () => {
  const heard = showForm();
  await userEvent.type(await screen.findByShadowRole('textbox', { name: 'Email' }), '@');
  await userEvent.click(screen.getByShadowRole('checkbox', { name: 'I agree' }));
  await userEvent.selectOptions(screen.getByShadowRole('combobox', { name: 'Plan' }), 'Pro');
  await userEvent.click(screen.getByShadowRole('button', { name: 'Sign up' }));

  expect([$('flux-input').value, $('flux-checkbox').checked, $('flux-select').value]).toEqual(['ada@', true, 'Pro']);
  const edits = ['input', 'checkbox', 'select'].flatMap((tag) => [`input flux-${tag}`, `change flux-${tag}`]);
  await waitFor(() => expect(heard).toEqual([...edits, 'submit form']));
});

test('a modal opens and closes', async () => {
  document.body.innerHTML = '<flux-modal name="edit"><h2>Edit</h2></flux-modal>';
  const closed = vi.fn();
  $('flux-modal').addEventListener('close', closed);
  modal('edit').show();
  await screen.findByShadowRole('dialog');
  modal('edit').close();
  await waitFor(() => expect(closed).toHaveBeenCalledOnce());
  expect(screen.queryByShadowRole('dialog')).toBeNull();
});

test('an item of a menu is chosen', async () => {
  document.body.innerHTML = `<flux-dropdown><flux-button>More</flux-button>
    <flux-menu><flux-menu-item>Rename</flux-menu-item></flux-menu></flux-dropdown>`;
  const chosen = vi.fn();
  $('flux-menu-item').addEventListener('click', chosen);
  await userEvent.click(screen.getByShadowRole('button', { name: 'More' }));
  await userEvent.click(await screen.findByShadowRole('menuitem', { name: 'Rename' }));
  expect(chosen).toHaveBeenCalledOnce();
});

test('a toast shows', async () => {
  toast('Saved');
  expect(await screen.findAllByShadowText('Saved')).not.toEqual([]);
});
