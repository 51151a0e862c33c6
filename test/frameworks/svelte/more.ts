import 'flux-elements';
import { mount } from 'svelte';
import More from './More.svelte';

mount(More, { target: document.getElementById('app')! });
