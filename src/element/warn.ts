const said = new Set<string>();

/** Reports a mistake once, however many elements repeat it. The message says how to mend it. */
export function warn(subject: Element | string, message: string): void {
  const tag = (subject as Element).localName;
  const text = `${tag ? `<${tag}>` : subject} ${message}`;
  if (!said.has(text)) console.warn(text, ...(tag ? [subject] : []));
  said.add(text);
}

/** Reports that a file which is fetched on need did not come. */
export const warnUnloaded = (subject: Element | string, what = 'its code'): void =>
  warn(subject, `could not load ${what}. Serve all of the package's files.`);
