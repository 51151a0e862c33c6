import { track } from '/dist/cdn/flux.js';

const $ = (selector) => document.querySelector(selector);

async function send(query, options) {
  const response = await fetch(`/echo?${new URLSearchParams({ delay: 1200, ...query })}`, options);
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return response.json();
}

$('#profile').addEventListener('submit', async (event) => {
  event.preventDefault();
  const body = new FormData(event.target, event.submitter);
  try {
    await track(event, send({ status: body.get('status') ?? 200 }, { method: 'POST', body }));
    $('#saved').value = 'Saved.';
  } catch (error) {
    $('#saved').value = error.message;
  }
});

// One listener serves every row: the event leads `track` to the button that was pressed.
$('#files').addEventListener('click', async (event) => {
  const button = event.target.closest('flux-button');
  if (!button) return;
  await track(event, send({ id: button.value }, { method: 'DELETE' }));
  button.closest('li').remove();
});

let search;
$('#search').addEventListener('input', async (event) => {
  search?.abort();
  search = new AbortController();
  const query = event.target.value;
  try {
    await track(event, send({ query, delay: 600 }, { signal: search.signal }));
    $('#found').value = query ? `The server has looked for “${query}”.` : 'Type to search.';
  } catch (error) {
    if (error.name !== 'AbortError') $('#found').value = error.message;
  }
});
