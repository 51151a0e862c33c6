import { adaptLivewire } from '../adapters/livewire-hooks.js';
import { shared } from '../element/shared.js';
import type { setErrors } from '../forms/errors.js';

// A copy of `setErrors` in this bundle would know nothing of the elements in the other.
const api = shared<{ setErrors?: typeof setErrors }>('api', () => ({}));

adaptLivewire((...args) => api.setErrors?.(...args) ?? {});
