import 'flux-elements';
import { mount } from 'svelte';
import App from './App.svelte';

mount(App, { target: document.getElementById('app')! });
document.body.setAttribute('data-ready', '');
