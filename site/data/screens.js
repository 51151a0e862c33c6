import { read } from '../../scripts/build/files.js';

const titles = {
  dashboard: 'Dashboard',
  table: 'A table with filters',
  settings: 'Settings',
  checkout: 'Checkout',
  chat: 'Chat',
  'sign-in': 'Sign-in',
};

export const screens = Object.entries(titles).map(([name, title]) => ({
  name,
  title,
  code: read(`site/screens/${name}.html`),
}));
