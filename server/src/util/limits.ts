/** The longest document that is formatted or coloured, in UTF-16 code units. */
export const MAX_DOCUMENT_LENGTH = 32 * 1024 * 1024;

/** The deepest nesting that is formatted or coloured. */
export const MAX_NESTING = 1000;

/** A document is beyond one of the stated limits. */
export class LimitError extends Error {
  override readonly name = 'LimitError';
}

/** The error for a document longer than `MAX_DOCUMENT_LENGTH`. */
export function tooLargeError(): LimitError {
  return new LimitError(`The document is larger than the limit of ${MAX_DOCUMENT_LENGTH / 1024 / 1024} MiB.`);
}

/** The error for a document nested deeper than `MAX_NESTING`. */
export function tooDeepError(): LimitError {
  return new LimitError('The document is nested deeper than the limit of 1,000 levels.');
}

/** Some constructs take so many calls a level that the stack can end a little before the limit does. */
export function outOfStackError(): LimitError {
  return new LimitError('The document is nested too deep to be read, near or beyond the limit of 1,000 levels.');
}

export function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message.includes('call stack');
}
