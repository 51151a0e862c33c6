import { setErrors } from '../../forms/errors.js';
import { adaptLivewire } from './connect.js';

adaptLivewire(setErrors);
