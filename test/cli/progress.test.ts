import { afterEach, expect, it, vi } from 'vitest';
import { Progress } from '../../server/src/cli/output/progress.js';

const { isTTY } = process.stderr;

afterEach(() => {
  process.stderr.isTTY = isTTY;
  vi.restoreAllMocks();
});

it.each([
  ['a long run on a terminal', true, 5000, expect.stringContaining('3/10 files')],
  ['a short run', true, 10, ''],
  ['a log file', false, 5000, ''],
])('the progress bar in %s', async (_, isTerminal, elapsed, expected) => {
  process.stderr.isTTY = isTerminal;
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  const now = vi.spyOn(Date, 'now').mockReturnValue(0);
  const progress = new Progress();
  now.mockReturnValue(elapsed);
  await progress.update(3, 10);
  progress.hide();
  expect(write.mock.calls.map(([text]) => text).join('')).toEqual(expected);
});
