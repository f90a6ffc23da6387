/** For measured programs. With NODE_EXTRA_CA_CERTS set, Node 20 reads certificates before it runs any script. */
export const MEASURED_ENV = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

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
