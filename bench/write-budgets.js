// Sets each size limit to 5% above the present size: `npm run budgets`, or `npm run budgets -- button` for one.
import { read, write } from '../scripts/build/files.js';
import { budgets } from './budgets.js';

const names = process.argv.slice(2);
const limits = JSON.parse(read('bench/budgets.json'));
for (const { name, measure } of budgets) {
  if (!names.length || names.includes(name)) limits[name] = Math.ceil(((await measure()) * 1.05) / 100) * 100;
}
write('bench/budgets.json', `${JSON.stringify(limits, null, 2)}\n`);
