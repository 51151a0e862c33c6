import { onSubmit, request } from './server.js';

onSubmit(document.forms[0], async (fields) => {
  await request('POST', 'session', fields);
  location.assign('/admin/');
});
