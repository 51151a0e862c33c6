import 'flux-elements';
import { createInertiaApp, Form, router, usePage } from '@inertiajs/react';
import { routeLinks } from 'flux-elements/router';
import { createRoot } from 'react-dom/client';
import { Links } from './links';

routeLinks((path) => router.visit(path));

function Page() {
  return (
    <>
      <Links />
      <output id="route">{usePage().url.split('#')[0]}</output>
      <Form id="comment" action="/hold" method="post" onSuccess={() => document.forms.namedItem('comment')?.reset()}>
        <flux-input name="text" label="Comment" />
        <flux-button type="submit">Post</flux-button>
      </Form>
    </>
  );
}

void createInertiaApp({
  page: { component: 'Page', props: { errors: {} }, url: '/', version: '' } as never,
  resolve: () => Page,
  setup: ({ el, App, props }) => createRoot(el).render(<App {...props} />),
});
