/** The error for something thrown by code that may be a plug-in's. `culprit` names that code. */
export function failureOf(culprit: string, cause: unknown): Error {
  return new Error(`${culprit} failed: ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
}
