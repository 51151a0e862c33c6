/* `localStorage` may be blocked or full. A choice then lasts for as long as the page does. */

export function readStored(key: string): string | null {
  try {
    return localStorage.getItem(key);
  } catch {
    return null;
  }
}

export function store(key: string, value: string): void {
  try {
    localStorage.setItem(key, value);
  } catch {
    // There is nowhere to keep it.
  }
}
