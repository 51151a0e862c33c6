import 'flux-elements';
import { createApp } from 'vue';
import App from './App.vue';

createApp(App).mount('#app');
document.body.setAttribute('data-ready', '');
