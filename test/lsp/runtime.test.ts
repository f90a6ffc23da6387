import { RAL } from 'vscode-languageserver';
import { afterEach, expect, test, vi } from 'vitest';
import { installRuntime } from '../../server/src/lsp/runtime.js';

afterEach(() => vi.useRealTimers());

test('waiting messages share a turn of the event loop until one has taken long', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  installRuntime();
  const events: string[] = [];
  const serve = (name) => new Promise((done) => RAL().timer.setImmediate(() => done(events.push(name))));
  setImmediate(() => events.push('input is read'));
  await serve('quick');
  await serve('slow');
  vi.setSystemTime(Date.now() + 100);
  await serve('next');
  expect(events).toEqual(['quick', 'slow', 'input is read', 'next']);
});
