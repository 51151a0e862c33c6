import { unshadowed } from './unshadowed.js';

const said = new Set<string>();

/** Reports a mistake once, however many elements repeat it. The message says how to mend it. */
export function warn(subject: Element | string, message: string): void {
  const tag = typeof subject === 'string' ? '' : unshadowed(subject).localName;
  const text = `${tag ? `<${tag}>` : subject} ${message}`;
  if (!said.has(text)) console.warn(text, ...(tag ? [subject] : []));
  said.add(text);
}

/** Text from the page, cut to a length that a message can hold. */
export const excerpt = (text: string): string => (text.length > 60 ? `${text.slice(0, 60)}…` : text);
