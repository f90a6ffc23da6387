import { afterEach, expect, it } from 'vitest';
import { EditorDocument, EditorManager, format } from '../../server/src/index.js';

afterEach(() => [undefined, 'json'].forEach((kit) => EditorManager.setSettings({}, kit)));

it("gives a kit's value, else the global one, else the default, and formatting uses it", () => {
  expect([EditorManager.getTabSize(), EditorManager.getBlockIndent(), EditorManager.isUseTabCharacter()]).toEqual([
    8,
    4,
    false,
  ]);
  EditorManager.setBlockIndent(3);
  EditorManager.setBlockIndent(1, 'json');
  expect([EditorManager.getBlockIndent('xml'), EditorManager.getBlockIndent('json')]).toEqual([3, 1]);
  expect(format('[\n1\n]', { language: 'json' })).toBe('[\n 1\n]');
  EditorManager.setUseTabCharacter(true, 'json');
  expect(format('[\n1\n]', { language: 'json' })).toBe('[\n\t1\n]');
});

it('tells listeners of real changes, to one setting or to all, until they leave', () => {
  const [all, one] = [[], []];
  const disposers = [
    EditorManager.addPropertyChangeListener(({ name }) => all.push(name)),
    EditorManager.addPropertyChangeListener(EditorManager.tabSizeAttribute, (change) => one.push(change)),
  ];
  EditorManager.setTabSize(2, 'json');
  EditorManager.setTabSize(2, 'json');
  EditorManager.setSetting('lineWidth', 80);
  disposers.forEach((dispose) => dispose());
  EditorManager.setTabSize(3);
  expect(all).toEqual(['tabWidth', 'lineWidth']);
  expect(one).toEqual([{ name: 'tabWidth', kit: 'json', oldValue: undefined, newValue: 2 }]);
});

it('refuses a bad name or value, and changes nothing', () => {
  expect(() => EditorManager.setSettings({ tabWidth: 2, useTabs: 'yes' })).toThrow(/useTabs cannot be "yes"/);
  expect(() => EditorManager.getSetting('font')).toThrow(/no setting named "font"/);
  expect(() => EditorManager.addPropertyChangeListener('tabWidth')).toThrow(/must be a function/);
  expect(EditorManager.getSettings()).toEqual({});
});

it('lists the open documents', () => {
  const document = new EditorDocument('', { uri: 'untitled:a' });
  const close = EditorManager.openDocument(document);
  expect(EditorManager.getDocument('untitled:a')).toBe(document);
  expect([...EditorManager.getDocuments()]).toHaveLength(1);
  close();
  expect([...EditorManager.getDocuments()]).toEqual([]);
});

it('registers an action once, until it is disposed of', () => {
  const action = { name: 'mine', description: 'Mine', group: 'Tests', run: () => [] };
  const dispose = EditorManager.registerAction(action);
  expect(EditorManager.getAction('mine')).toBe(action);
  expect(() => EditorManager.registerAction(action)).toThrow(/already registered/);
  expect(() => EditorManager.registerAction({ name: 'bare' })).toThrow(/needs a name, a description/);
  dispose();
  expect(EditorManager.getAction('mine')).toBeUndefined();
});

it('has the built-in actions, and no two share a key', () => {
  const actions = [...EditorManager.getActions()];
  expect(actions.map(({ name }) => name).join(' ')).toBe(
    'shiftLeft shiftRight insertTab reindentLines toggleLineComment ' +
      'concatenationToTextBlock textBlockToConcatenation escapeNonAscii unescapeNonAscii insertAsLiteral organizeImports',
  );
  const keys = actions.flatMap(({ defaultKey }) => defaultKey ?? []);
  expect(new Set(keys).size).toBe(10);
  expect(keys).toHaveLength(10);
});
