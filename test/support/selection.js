/* The suites in `contracts` run in every browser of a run. These give each browser its share of their subjects. */
import { families, shard, shards, titles } from '/selection.js';

// The runner would count the tests that Mocha's own `grep` leaves out as failures.
before(function () {
  this.test.parent.eachTest((test) => (test.pending ||= !titles.test(test.fullTitle())));
});

const isInShard = (_, at) => at % shards === shard;
const tags = Object.values(families).flat();

/** The entries of `subjects` for this browser, of those whose markup has a tag of a family that is being tested. */
export const share = (subjects, markupOf) =>
  Object.entries(subjects)
    .filter(([, subject]) =>
      markupOf(subject)
        .match(/(?<=<)flux-[\w-]+/g)
        .some((tag) => tags.includes(tag)),
    )
    .filter(isInShard);

/** The name and the stories of each family for this browser. */
export const storyFamilies = () =>
  Promise.all(
    Object.keys(families)
      .filter(isInShard)
      .map(async (name) => [name, await import(`/stories/${name}.stories.js`)]),
  );
