import { getSystemErrorMap } from 'node:util';

/** An error in words. The system's errors come without the call and the path, which the caller knows better. */
export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { errno } = error as NodeJS.ErrnoException;
  return (errno !== undefined && getSystemErrorMap().get(errno)?.[1]) || error.message;
}
