import { numberFormat } from '../../i18n/numbers.js';

const units = ['B', 'KB', 'MB', 'GB', 'TB'];

/** A size such as `1.5 MB`. A kilobyte is 1,024 bytes, as in the limits of PHP and Laravel. */
export function formatSize(bytes: number, locale: string): string {
  let power = 0;
  while (power < units.length - 1 && bytes / 1024 ** power >= 1023.95) power++;
  return `${numberFormat(locale, { maximumFractionDigits: 1 }).format(bytes / 1024 ** power)} ${units[power]}`;
}

/** The bytes in `2048`, `500KB` or `1.5 MB`, or `null` for other text. */
export function readSize(text: string | null): number | null {
  const [, amount, prefix = ''] = /^\s*(\d+(?:\.\d+)?)\s*(?:([KMGT])i?)?B?\s*$/i.exec(text ?? '') ?? [];
  return amount ? Math.floor(+amount * 1024 ** units.indexOf(`${prefix.toUpperCase()}B`)) : null;
}

/** Systems give these files no type, or each a different one. */
const typesByExtension: Record<string, string> = {
  csv: 'text/csv',
  heic: 'image/heic',
  heif: 'image/heif',
  md: 'text/markdown',
  zip: 'application/zip',
};

/**
 * Whether a file is of a kind that an `accept` attribute lists. As on a native input, an entry that is
 * no extension and no type, such as `*`, does not count, and an empty list takes all.
 */
export function isAccepted(file: File, accept: string): boolean {
  const kinds = accept
    .toLowerCase()
    .split(/[\s,]+/)
    .filter((kind) => /^\.|^[^/]+\/[^/;]+$/.test(kind));
  const name = file.name.toLowerCase();
  const types = [file.type.toLowerCase(), String(typesByExtension[name.split('.').at(-1)!])];
  const matches = (kind: string): boolean =>
    kind.startsWith('.')
      ? name.endsWith(kind)
      : kind === '*/*' || types.some((type) => type === kind || type.replace(/\/.*/, '/*') === kind);
  return !kinds.length || kinds.some(matches);
}

export const isSameFile = (a: File, b: File): boolean =>
  a.name === b.name && a.size === b.size && a.lastModified === b.lastModified;

/** A test runner's DOM cannot make a `FileList`, and gets an array. */
export function fileListOf(files: readonly File[]): FileList {
  if (typeof DataTransfer === 'undefined') return [...files] as unknown as FileList;
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  return transfer.files;
}
