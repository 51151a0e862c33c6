/* global Flux */

/** Calls the server. A refusal throws, with the server's `message` and, for a form, its `errors`. */
export async function request(method, path, body) {
  const response = await fetch(`/admin/api/${path}`, {
    method,
    ...(body instanceof FormData
      ? { body }
      : { headers: { 'content-type': 'application/json' }, body: body && JSON.stringify(body) }),
  }).catch(() => Promise.reject(new Error('The server did not answer.')));
  if (response.status === 401) location.assign('/admin/sign-in');
  const reply = await response.json().catch(() => ({}));
  if (response.ok) return reply;
  throw Object.assign(new Error(reply.message ?? 'Something went wrong on the server.'), { errors: reply.errors });
}

export const report = (error) => Flux.toast({ variant: 'danger', text: error.message, duration: 0 });

/** Has `send` deal with a form's values. The form is busy meanwhile, and then shows what the server refused. */
export function onSubmit(form, send) {
  form.addEventListener('submit', async (event) => {
    event.preventDefault();
    try {
      await Flux.track(event, () => send(Object.fromEntries(new FormData(form))));
      Flux.setErrors(form, null);
    } catch (error) {
      if (error.errors) Flux.setErrors(form, error.errors);
      else report(error);
    }
  });
}
