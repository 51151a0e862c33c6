/* In an example, a link leads nowhere and a form posts to no server. A toast shows what the form would have sent. */
{
  const isInExample = ({ target }) => !document.querySelector('#content') || target.closest('.canvas, .showcase');

  addEventListener('click', (event) => {
    if (isInExample(event) && event.composedPath().some((each) => each.localName === 'a')) event.preventDefault();
  });

  addEventListener('submit', (event) => {
    if (!isInExample(event) || event.defaultPrevented || event.target.getAttribute('method') === 'dialog') return;
    event.preventDefault();
    const entries = [...new FormData(event.target, event.submitter)];
    const text = entries.map(([name, value]) => `${name}: ${/password/.test(name) ? '…' : (value.name ?? value)}`);
    window.Flux.toast({ heading: 'A server would get', text: text.join(', ') || 'No fields.' });
  });
}
