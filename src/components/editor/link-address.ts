import { visibleText } from '../../list/fold.js';

/** The address that typed text stands for, or `undefined` if a link should not lead there. */
export function linkAddress(typed: string): string | undefined {
  const text = visibleText(typed);
  if (/^(https?|ftps?|mailto|tel|sms):\S/i.test(text) || /^[/#?]|^\.\.?\//.test(text)) return text;
  if (/^[^\s@/:]+@[^\s@/:]+\.[^\s@/:]+$/.test(text)) return `mailto:${text}`;
  // A host, perhaps with a port. Anything else before a colon is a scheme, such as `javascript`.
  const hasHost = /^(localhost|[\p{L}\p{N}-]+(\.[\p{L}\p{N}-]+)+)(:\d+)?([/?#]|$)/iu.test(text);
  return hasHost ? `https://${text}` : undefined;
}
