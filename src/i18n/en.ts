/** Every built-in string. `{name}` marks where a value goes. */
export const english = {
  clear: 'Clear',
  close: 'Close',
  copied: 'Copied',
  copy: 'Copy to clipboard',
  hidePassword: 'Hide password',
  showOptions: 'Show options',
  showPassword: 'Show password',
};

export type Translations = typeof english;
