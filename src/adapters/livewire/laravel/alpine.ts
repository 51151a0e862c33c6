import type { AppearanceValue } from '../../../api.js';
import { api } from './api.js';

interface Alpine {
  reactive<T extends object>(state: T): T;
  magic(name: string, give: () => unknown): void;
}

/** Gives Alpine `$flux`, whose `appearance` and `dark` an `x-model` can bind. */
export function addFluxMagic(): void {
  const { Alpine } = window as unknown as { Alpine: Alpine };
  const { appearance, modal, modals, toast } = api;
  const read = (): { value: AppearanceValue; dark: boolean } => ({ value: appearance.value, dark: appearance.dark });
  const state = Alpine.reactive(read());
  appearance.addEventListener('change', () => Object.assign(state, read()));

  const flux = {
    modal,
    modals,
    toast,
    get appearance(): AppearanceValue {
      return state.value;
    },
    set appearance(value: AppearanceValue) {
      appearance.value = value;
    },
    get dark(): boolean {
      return state.dark;
    },
    set dark(dark: boolean) {
      appearance.dark = dark;
    },
  };
  Alpine.magic('flux', () => flux);
}
