/** The milliseconds that `work` takes. */
export async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) * share)];
}

export const median = (values) => percentile(values, 0.5);

/** Wraps a function of no arguments so that it runs at most once. */
export function once(work) {
  let result;
  return () => (result ??= [work()])[0];
}
