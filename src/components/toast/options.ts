/** A link in a toast. */
export interface ToastLink {
  label: string;
  href: string;
  target?: string;
  rel?: string;
  download?: string | boolean;
  /** Follows the link with `Livewire.navigate`, on a page that has it. */
  navigate?: boolean;
}

/** A button in a toast. */
export interface ToastAction {
  label: string;
  /** An event to fire on the window, with `params` as its `detail`. */
  event?: string;
  params?: unknown;
  /** Makes the button a link. */
  href?: string;
  onClick?(event: MouseEvent): void;
  /** Whether a press closes the toast. It does by default. */
  dismiss?: boolean;
}

export interface ToastOptions {
  text?: string;
  heading?: string;
  variant?: 'success' | 'warning' | 'danger';
  /** How long it shows, in milliseconds: 5000 by default, and with 0 until it is closed. */
  duration?: number;
  link?: ToastLink;
  action?: ToastAction;
}
