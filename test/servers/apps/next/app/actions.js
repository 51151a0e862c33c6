'use server';

export async function save(_, form) {
  return JSON.stringify(Object.fromEntries([...form].filter(([name]) => !name.startsWith('$'))));
}
