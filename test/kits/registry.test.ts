import { expect, it } from 'vitest';
import { EditorManager, ExtFormatter, Formatter, getKits, registerKit } from '../../server/src/index.js';
import { chooseKit } from '../../server/src/kits/registry.js';
import { afterAction } from '../support/actions.js';

const kitNamed = (id, more = {}) => ({ id, extensions: [], formatter: new ExtFormatter(id), ...more });
const inserting = (name, text) => ({
  name,
  description: name,
  group: 'Tests',
  run: () => [{ start: 0, end: 0, text }],
});

it('goes by the file name, then the language id, then falls back on plain text', () => {
  const ids = [chooseKit('xml', 'A.JAVA'), chooseKit('JSONC', 'a'), chooseKit('cobol', 'a.cob')].map(({ id }) => id);
  expect(ids).toEqual(['java', 'json', 'plaintext']);
});

it('lets a kit take the place of another, with its files and actions, until it is disposed of', () => {
  const original = chooseKit('java', '');
  const kit = kitNamed('java', { actions: [inserting('escapeNonAscii', 'x')] });
  const dispose = registerKit(kit);
  expect(chooseKit('', 'A.java')).toBe(kit);
  expect(Formatter.getFormatter('java')).toBe(kit.formatter);
  expect(getKits()).not.toContain(original);
  expect(EditorManager.getAction('insertAsLiteral')).toBeUndefined();
  expect(afterAction('escapeNonAscii', '‸a', 'java')).toBe('xa');
  expect(afterAction('escapeNonAscii', '‸a //GEN-LINE:a', 'java')).toBe('a //GEN-LINE:a');
  dispose();
  expect(Formatter.getFormatter('java')).toBe(original.formatter);
  expect(afterAction('escapeNonAscii', '‸"é"', 'java')).toBe('"\\u00e9"');
});

it.each([
  [kitNamed('Notes'), /lower case/],
  [kitNamed('notes', { extensions: undefined }), /list of extensions/],
  [kitNamed('notes', { formatter: new ExtFormatter('other') }), /made for "notes"/],
  [kitNamed('notes', { actions: [inserting('fresh', ''), inserting('insertAsLiteral', '')] }), /already registered/],
])('refuses a bad kit, and changes nothing (%#)', (kit, message) => {
  const state = () => [getKits().map(({ id }) => id), [...EditorManager.getActions()].map(({ name }) => name)];
  const before = state();
  expect(() => registerKit(kit)).toThrow(message);
  expect(state()).toEqual(before);
});
