import { parseArgs } from 'node:util';
import { fuzz } from './fuzz.js';
import { ALL_KITS, inputsFor } from './inputs.js';

const USAGE = `usage: npm run fuzz -- [--kit ${ALL_KITS.map(({ id }) => id).join('|')}] [--minutes N] [--seed N] [FOLDER...]
The minutes are for each kit. Files under the folders are mutated along with the behaviour cases.`;
const SHOWN_PER_CHECK = 5;

const { values, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: { kit: { type: 'string' }, minutes: { type: 'string', default: '1' }, seed: { type: 'string' } },
});
const kits = ALL_KITS.filter(({ id }) => id === (values.kit ?? id));
const minutes = Number(values.minutes);
const seed = Number(values.seed ?? Date.now() % 1_000_000);
if (kits.length === 0 || !(minutes > 0) || !Number.isInteger(seed)) {
  console.error(USAGE);
  process.exit(2);
}

for (const kit of kits) {
  const inputs = inputsFor(kit, folders);
  const deadline = Date.now() + minutes * 60_000;
  let trials = 0;
  let failures = 0;
  const goesOn = (played) => {
    trials = played;
    return Date.now() < deadline;
  };
  for (const { check, detail, trial } of fuzz(kit, inputs, seed, goesOn, SHOWN_PER_CHECK)) {
    console.log(`${kit.id} fails "${check}"\n  trial  ${JSON.stringify(trial)}\n  detail ${detail}`);
    failures++;
    process.exitCode = 1;
  }
  console.log(`${kit.id}: ${trials} trials on ${inputs.length} inputs, seed ${seed}, ${failures} failures shown`);
}
