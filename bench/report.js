/* Takes samples, and prints them as Markdown tables. `ROUNDS` sets the samples. */
import { cpus } from 'node:os';

export const rounds = Number(process.env.ROUNDS ?? 9);

export const names = (among) => among.map(({ name }) => name);

export const introduce = (stage) =>
  console.log(`Chromium ${stage.version}, ${cpus().length} cores of ${cpus()[0].model}, medians of ${rounds}.`);

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
export const fixed = (value, digits = value < 10 ? 1 : 0) => value?.toFixed(digits) ?? '';

export function heading(title, columns) {
  console.log(`\n### ${title}\n\n| ${columns.join(' | ')} |\n|${' --- |'.repeat(columns.length)}`);
}
export const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);

/** A row with a value for each library, and ours, which is the last, over the best peer's. */
export function compare(name, values, among, digits = undefined) {
  const best = Math.min(...among.filter(({ isPeer }) => isPeer).map(({ key }) => values[key] ?? Infinity));
  row(
    name,
    ...among.map(({ key }) => fixed(values[key], digits)),
    best < Infinity ? fixed(values[among.at(-1).key] / best, 2) : '',
  );
}

/**
 * Median times, taking the libraries in turn. A `fresh` work gets a new page each time; others warm up once. A page's
 * process goes on compiling and collecting after its turn, so each is cleared at once, and no library always follows
 * the same one.
 */
export async function timed(stage, among, call, fresh = false) {
  const samples = new Map(among.map((library) => [library, []]));
  const pages = new Map();
  for (let round = fresh ? 0 : -1; round < rounds; round++) {
    for (const library of round % 2 ? among.toReversed() : among) {
      const page = pages.get(library) ?? (await stage.open(library));
      await page.collect();
      const time = await page.run(...call);
      await page.run('clear');
      await page.collect();
      if (round >= 0) samples.get(library).push(time);
      if (fresh) await page.close();
      else pages.set(library, page);
    }
  }
  for (const page of pages.values()) await page.close();
  return Object.fromEntries([...samples].map(([{ key }, times]) => [key, median(times)]));
}

/** The bytes that `count` of a work hold, over what is left after a few have come and gone. */
export async function held(stage, library, call, count) {
  const page = await stage.open(library);
  await page.run(...call, 10);
  await page.run('clear');
  const before = await page.heap();
  await page.run(...call, count);
  const bytes = (await page.heap()) - before;
  await page.close();
  return bytes;
}

/** A row with how the time and the memory of a work grow, from `count` to ten times that. */
export async function growth(stage, library, name, call, count) {
  const time = async (many) => (await timed(stage, [library], [...call, many]))[library.key];
  const memory = (many) => held(stage, library, call, many);
  const factor = async (measure) => `×${fixed((await measure(count * 10)) / (await measure(count)), 1)}`;
  row(`${name}, ${count} to ${count * 10}`, await factor(time), await factor(memory));
}
