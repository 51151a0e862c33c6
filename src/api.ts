/* The functions of the package, which need no tag to be registered. */
import './loading/indicators.js';

export { registerTranslations } from './i18n/register.js';
export type { Translations } from './i18n/translations.js';
export { registerIcons, type IconName, type IconSource, type IconVariant } from './icons/registry.js';
export { appearance, type Appearance, type AppearanceValue } from './theme/appearance.js';
export { track, type TrackOptions } from './loading/track.js';
export { setErrors, type ServerErrors, type SetErrorsOptions } from './forms/errors.js';
export { modal, modals } from './components/modal/registry.js';
export { toast } from './components/toast/queue.js';
export type { ToastAction, ToastLink, ToastOptions } from './components/toast/options.js';
