import { pageSingleton } from '../../dom/page-singleton.js';
import type { setErrors } from '../../forms/errors.js';
import { adaptLivewire } from './connect.js';

// A copy of `setErrors` in this bundle would know nothing of the elements in the other.
const api = pageSingleton<{ setErrors?: typeof setErrors }>('api', () => ({}));

adaptLivewire((...args) => api.setErrors?.(...args) ?? {});
