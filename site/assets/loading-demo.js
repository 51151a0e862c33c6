const { toast, track } = window.Flux;
const demo = document.querySelector('#loading-demo');

/** A static site has no slow address, so this asks for the page itself, and holds the reply back. */
async function slowRequest() {
  const fails = demo.querySelector('#fails').checked;
  const delay = demo.querySelector('#seconds').value * 1000;
  await Promise.all([fetch(location.href), new Promise((resolve) => setTimeout(resolve, delay))]);
  if (fails) throw new Error('The request failed, and nothing is left locked.');
}

async function send(event, done) {
  try {
    await track(event, slowRequest);
    toast(done, { variant: 'success' });
  } catch (error) {
    toast(error.message, { variant: 'danger' });
  }
}

demo.addEventListener('submit', (event) => {
  event.preventDefault();
  send(event, 'Saved.');
});

for (const button of demo.querySelectorAll('flux-item flux-button')) {
  button.addEventListener('click', (event) => send(event, 'Only that row waited.'));
}
