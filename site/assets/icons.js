const [query, variant, count, gallery] = ['icon-query', 'icon-variant', 'icon-count', 'icons'].map((id) =>
  document.getElementById(id),
);

query.addEventListener('input', () => {
  const words = query.value.toLowerCase().split(/[\s-]+/);
  for (const tile of gallery.children) tile.hidden = !words.every((word) => tile.value.includes(word));
  const found = gallery.querySelectorAll(':scope > :not([hidden])').length;
  count.textContent = query.value ? `${found || 'No'} ${found === 1 ? 'icon' : 'icons'} found.` : '';
});

variant.addEventListener('change', () => {
  for (const icon of gallery.querySelectorAll('flux-icon')) icon.variant = variant.value;
});

gallery.addEventListener('click', async ({ target }) => {
  const name = target.closest('button')?.value;
  if (!name) return;
  const text = `<flux-icon name="${name}"${variant.value === 'outline' ? '' : ` variant="${variant.value}"`}></flux-icon>`;
  try {
    await navigator.clipboard.writeText(text);
    window.Flux.toast({ heading: 'Copied', text, variant: 'success' });
  } catch {
    window.Flux.toast({ heading: 'The browser would not copy this', text, variant: 'warning', duration: 0 });
  }
});
