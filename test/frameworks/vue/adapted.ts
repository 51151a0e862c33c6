import 'flux-elements';
import 'flux-elements/vue';
import { routeLinks } from 'flux-elements/router';
import { createApp } from 'vue';
import { createRouter, createWebHistory } from 'vue-router';
import Adapted from './Adapted.vue';
import App from './App.vue';

const router = createRouter({ history: createWebHistory(), routes: [{ path: '/:any(.*)', component: App }] });
routeLinks(router.push);

createApp(location.search === '?app' ? App : Adapted)
  .use(router)
  .mount('#app');
document.body.setAttribute('data-ready', '');
