import { expect, it } from 'vitest';
import { LimitError, MAX_NESTING, tooDeepError, tooLargeError } from '../../server/src/util/limits.js';

it('names each limit in its error', () => {
  expect(tooLargeError()).toBeInstanceOf(LimitError);
  expect(tooLargeError().message).toContain('32 MiB');
  expect(tooDeepError()).toBeInstanceOf(LimitError);
  expect(tooDeepError().message).toContain(MAX_NESTING.toLocaleString('en'));
});
