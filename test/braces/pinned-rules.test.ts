import { runInNewContext } from 'node:vm';
import { expect, it } from 'vitest';
import { BraceFormatter } from '../../server/src/braces/brace-formatter.js';
import { SpacingTable } from '../../server/src/braces/spacing/spacing-table.js';
import { libraryCases, playCase } from '../support/library-cases.js';

const cases = libraryCases().filter(({ formatter }) => formatter instanceof BraceFormatter);
const dialects = [...new Set(cases.map(({ formatter }) => formatter.dialect))];

function passes(example) {
  try {
    return playCase(example) === example.expected;
  } catch {
    return false;
  }
}

/** Without a rule, those after it meet lines that they do not expect, and may search without end. */
function allPassInTime(examples) {
  try {
    return runInNewContext('play()', { play: () => examples.every(passes) }, { timeout: 2000 });
  } catch {
    return false;
  }
}

/** Runs `check` with each rule of every dialect replaced by what `change` makes of it: a list of rules. */
function withRules(change, check) {
  const saved = dialects.map(({ placement, spacing }) => ({ placement: { ...placement }, spacing }));
  dialects.forEach((dialect, i) => {
    for (const [name, rules] of Object.entries(saved[i].placement)) dialect.placement[name] = rules.flatMap(change);
    dialect.spacing = new SpacingTable(saved[i].spacing.rules.flatMap(change), saved[i].spacing.isSloppyLine);
  });
  try {
    return check();
  } finally {
    dialects.forEach((dialect, i) => {
      Object.assign(dialect.placement, saved[i].placement);
      dialect.spacing = saved[i].spacing;
    });
  }
}

/** For each rule, the passing cases in which it decides something. Only those can miss it. */
function usersOfRules() {
  const users = new Map();
  const used = new Set();
  const noting = (rule) => {
    users.set(rule, []);
    const note = (result) => (result && used.add(rule), result);
    return rule.place
      ? [{ ...rule, place: (...args) => note(rule.place(...args)) }]
      : [{ ...rule, when: (...args) => note(rule.when?.(...args) ?? true) }];
  };
  withRules(noting, () => {
    for (const example of cases) {
      used.clear();
      if (passes(example)) for (const rule of used) users.get(rule).push(example);
    }
  });
  return users;
}

it('every placement and spacing rule has a case that fails without it', () => {
  const users = usersOfRules();
  const isPinned = (rule) =>
    withRules(
      (other) => (other === rule ? [] : [other]),
      () => !allPassInTime(users.get(rule)),
    );
  expect(users.size).toBeGreaterThan(50);
  expect([...users.keys()].filter((rule) => !isPinned(rule)).map(({ name }) => name)).toEqual([]);
});
