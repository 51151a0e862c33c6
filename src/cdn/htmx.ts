import '../adapters/htmx.js';
