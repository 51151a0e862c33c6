/* global Flux */
import { onSubmit, request } from './server.js';
import './shell.js';

const form = document.forms.product;

onSubmit(form, async () => {
  const { sku, name, photos, tags } = await request('POST', 'products', new FormData(form));
  document.getElementById('summary').textContent =
    `${name}. Photos: ${photos.join(', ') || 'none'}. Tags: ${tags.join(', ') || 'none'}.`;
  document.getElementById('sku').textContent = sku;
  form.reset();
  Flux.modal('added').show();
});
