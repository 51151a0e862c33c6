// A classic script for the head of a page: it applies the remembered appearance before the first paint.
import '../theme/appearance.js';
