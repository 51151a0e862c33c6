import { setErrors } from '../forms/errors.js';
import { adaptLivewire } from './livewire-hooks.js';

adaptLivewire(setErrors);
