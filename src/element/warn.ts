const said = new Set<string>();

/** Reports a mistake once, however many elements repeat it. The message says how to mend it. */
export function warn(subject: Element | string, message: string): void {
  const text = `${typeof subject === 'string' ? subject : `<${subject.localName}>`} ${message}`;
  if (said.has(text)) return;
  said.add(text);
  if (typeof subject === 'string') console.warn(text);
  else console.warn(text, subject);
}
