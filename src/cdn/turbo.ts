import '../adapters/turbo.js';
