import { pathToFileURL } from 'node:url';
import { fromRoot, read } from '../build/files.js';

const heading = (name) => name.replace(/(?<=.)[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

export const firstSentence = (text) => text.split(/(?<=\.)\s/)[0];

/** What a family is, in a sentence. */
export const summary = ({ name, tags }) =>
  firstSentence((tags.find(({ tag }) => tag === `flux-${name}`) ?? tags[0]).description);

/** A family's stories in the order of their file, each with a `title`. */
export async function storiesOf(family) {
  const path = `stories/${family}.stories.js`;
  const { default: meta, ...exported } = await import(pathToFileURL(fromRoot(path)));
  const placeOf = (name) => read(path).indexOf(`const ${name} `);
  const stories = Object.entries(exported)
    .filter(([, story]) => story.code)
    .sort(([a], [b]) => placeOf(a) - placeOf(b))
    .map(([name, story]) => ({ ...story, title: name === 'Playground' ? 'Basic' : heading(name) }));
  return { meta, stories };
}
