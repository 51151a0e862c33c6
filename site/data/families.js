/* The families, from the manifest and the stories. */
import { readFamilies } from '../../scripts/manifest/read.js';
import { storiesOf, summary } from '../../scripts/manifest/stories.js';
import { groupOrder } from '../../stories/support/groups.js';

export const families = await Promise.all(
  (await readFamilies()).map(async (family) => {
    const { meta, stories } = await storiesOf(family.name);
    const [group, title] = meta.title.split('/');
    if (!groupOrder.includes(group)) throw new Error(`The stories of ${family.name} need one of: ${groupOrder}.`);
    return { ...family, group, title, stories, summary: summary(family), path: `components/${family.name}.html` };
  }),
);

export const groups = groupOrder.map((name) => ({
  name,
  families: families.filter(({ group }) => group === name).sort((a, b) => a.title.localeCompare(b.title)),
}));
