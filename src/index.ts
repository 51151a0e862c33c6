import './loading/index.js';
export * from './api.js';
export * from './components/icon/index.js';
export * from './components/button/index.js';
export * from './components/field/index.js';
export * from './components/checkbox/index.js';
export * from './components/radio/index.js';
export * from './components/switch/index.js';
export * from './components/textarea/index.js';
