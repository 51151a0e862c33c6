import 'flux-elements';
import { createApp } from 'vue';
import More from './More.vue';

createApp(More).mount('#app');
