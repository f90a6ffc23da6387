/** For measured programs. With NODE_EXTRA_CA_CERTS set, Node 20 reads certificates before it runs any script. */
export const MEASURED_ENV = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

/** The milliseconds that `work` takes. */
export async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export const median = (values) => values.toSorted((a, b) => a - b)[(values.length - 1) >> 1];

/** The median of each figure of each measurement. They take turns, so that a busy moment does not fall on one alone. */
export async function medianFigures(rounds, measurements) {
  const results = measurements.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [i, measure] of measurements.entries()) results[i].push(await measure());
  }
  return results.map((runs) =>
    Object.fromEntries(Object.keys(runs[0]).map((name) => [name, median(runs.flatMap((run) => run[name] ?? []))])),
  );
}

/** Wraps a function of no arguments so that it runs at most once. */
export function once(work) {
  let result;
  return () => (result ??= [work()])[0];
}
