import type * as functions from '../../../api.js';
import { pageSingleton } from '../../../dom/page-singleton.js';

/** The functions of the script that defined the elements. A copy in this bundle would know nothing of those. */
export const api = pageSingleton('api', () => ({})) as typeof functions;
