import type { TokenStore } from './token-store.js';

/** The tokens that have one of `values` in a column such as `kind` or `role`, in order. For rare values it beats a loop. */
export function tokensWith(tokens: TokenStore, column: 'kind' | 'role', ...values: number[]): number[] {
  const cells = tokens[column].subarray(0, tokens.flatCount);
  const found: number[] = [];
  for (const value of values) for (let at = -1; (at = cells.indexOf(value, at + 1)) >= 0;) found.push(at);
  return values.length > 1 ? found.sort((a, b) => a - b) : found;
}
