/**
 * For the autoloader. Left alone, a bundler makes a file for each set of families that share a module, and a small form
 * then takes some fifty requests. This gives a Rolldown plugin, and the groups that go with it.
 */
export function groupSharedModules() {
  const upFront = new Set();
  const plugin = {
    name: 'up-front-modules',
    buildEnd() {
      for (const id of this.getModuleIds()) if (this.getModuleInfo(id).isEntry) upFront.add(id);
      for (const id of upFront) this.getModuleInfo(id)?.importedIds.forEach((each) => upFront.add(each));
    },
  };
  const group = (name, minShareCount) => ({ name, minShareCount, test: (id) => !upFront.has(id) });
  const groups = [{ name: 'autoload', test: (id) => upFront.has(id) }, group('elements', 35), group('controls', 10)];
  return { plugin, codeSplitting: { groups, includeDependenciesRecursively: false } };
}
