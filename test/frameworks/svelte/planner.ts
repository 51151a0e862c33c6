import 'flux-elements';
import { mount } from 'svelte';
import Planner from './Planner.svelte';

mount(Planner, { target: document.getElementById('app')! });
