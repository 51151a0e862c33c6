const said = new Set<string>();

/** Reports a mistake once, however many elements repeat it. The message says how to mend it. */
export function warn(subject: Element | string, message: string): void {
  const text = `${typeof subject === 'string' ? subject : `<${subject.localName}>`} ${message}`;
  if (said.has(text)) return;
  said.add(text);
  if (typeof subject === 'string') console.warn(text);
  else console.warn(text, subject);
}

/** Reports that a file which is fetched on need did not come. */
export const warnUnloaded = (subject: Element | string, what = 'its code'): void =>
  warn(subject, `could not load ${what}. Serve all of the package's files.`);
