export * from './api.js';
export * from './components/icon/index.js';
export * from './components/button/index.js';
export * from './components/field/index.js';
