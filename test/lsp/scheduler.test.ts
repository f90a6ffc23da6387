import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { Scheduler } from '../../server/src/lsp/scheduler.js';

/** Steps that each outlast a slice, and note their name. */
function* slowSteps(log, name) {
  for (let i = 0; i < 2; i++) {
    for (const end = performance.now() + 3; performance.now() < end;);
    log.push(name);
    yield;
  }
}

test('requests take turns, and work that nobody asked for waits for them', async () => {
  const scheduler = new Scheduler({ nextTurn });
  const log = [];
  const run = (name, urgency) => scheduler.run(slowSteps(log, name), () => {}, urgency);
  await Promise.all([run('check', 'idle'), run('colours', 'asked'), run('folds', 'asked')]);
  expect(log).toEqual(['colours', 'folds', 'colours', 'folds', 'check', 'check']);
});

test('no slice runs while a message is unread', async () => {
  const log = [];
  let turns = 0;
  const hasUnreadInput = () => ++turns < 10 && Boolean(log.push('input'));
  await new Scheduler({ nextTurn, hasUnreadInput }).run(slowSteps(log, 'colours'), () => {}, 'asked');
  expect(log).toEqual([...Array(9).fill('input'), 'colours', 'colours']);
});
