import { faultOf } from './checks.js';
import { randomTrial, seededRandom, shrink } from './trial.js';

/** Plays random trials while `goesOn(played)` holds. Yields each failure shrunk, a few for each check at most. */
export function* fuzz(kit, inputs, seed, goesOn, perCheck = 1) {
  const random = seededRandom(seed);
  const counts = new Map<string, number>();
  for (let played = 0; goesOn(played); played++) {
    const trial = randomTrial(random, inputs, kit.formatter.hotCharacters);
    const fault = faultOf(kit, trial);
    if (!fault) continue;
    const count = (counts.get(fault.check) ?? 0) + 1;
    counts.set(fault.check, count);
    if (count > perCheck) continue;
    // Each attempt to shrink a hang would take as long as the hang.
    const small =
      fault.check === 'no hang' ? trial : shrink(trial, (other) => faultOf(kit, other)?.check === fault.check);
    yield { ...(small === trial ? fault : faultOf(kit, small)), trial: small };
  }
}
