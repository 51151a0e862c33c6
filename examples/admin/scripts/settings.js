/* global Flux */
import { onSubmit, request } from './server.js';
import './shell.js';

onSubmit(document.forms.profile, async (fields) => {
  const { name } = await request('PUT', 'profile', fields);
  document.querySelector('flux-sidebar-profile').name = name;
  Flux.toast({ variant: 'success', text: 'Your profile is saved.' });
});

onSubmit(document.forms.notifications, async (fields) => {
  await request('PUT', 'notifications', fields);
  Flux.toast({ variant: 'success', text: 'Your notifications are saved.' });
});

const style = document.getElementById('style');
style.value = document.documentElement.dataset.theme || 'plain';
style.addEventListener('change', () => {
  document.documentElement.dataset.theme = style.value;
  sessionStorage.setItem('theme', style.value);
});
