import { mkdirSync, rmSync } from 'node:fs';
import { describe, expect, it, onTestFinished } from 'vitest';
import { snakeCase } from '../../server/src/settings/keys.js';
import { ProjectSettings } from '../../server/src/project/project-settings.js';
import { EditorManager } from '../../server/src/settings/editor-manager.js';
import { resolveSettings } from '../../server/src/settings/resolve.js';
import type { SettingDefinition } from '../../server/src/settings/definition.js';
import { SCHEMA, SETTING_NAMES } from '../../server/src/settings/schema.js';
import { tempFolder } from '../support/temp-folder.js';

const PREFIX = 'org.eclipse.jdt.core.formatter.';
const PREFS = '.settings/org.eclipse.jdt.core.prefs';

type Keys = Record<string, string | number>;

const prefs = (keys: Keys) =>
  Object.entries(keys)
    .map(([key, value]) => `${PREFIX}${key}=${value}\r\n`)
    .join('');
const profile = (keys: Keys) =>
  `<profile kind="CodeFormatterProfile">${Object.entries(keys)
    .map(([key, value]) => `<setting id="${PREFIX}${key}" value="${value}"/>`)
    .join('')}</profile>`;
const profiles = (...all: Keys[]) => `<?xml version="1.0"?>\n<profiles>${all.map(profile).join('')}</profiles>`;

function setUp(files: Record<string, string | Buffer>) {
  const folder = tempFolder(files);
  const warnings: string[] = [];
  const settings = new ProjectSettings((message) => warnings.push(message));
  const layers = (name = 'src/A.java', kit = 'java') => settings.layersFor(folder.path(name), kit, folder.root);
  /** Only what the project sets. */
  const given = async (name?: string, kit?: string) =>
    Object.assign({}, ...(await layers(name, kit)).map(({ values }) => values));
  return { ...folder, warnings, layers, given };
}

describe('.editorconfig', () => {
  it.each([
    ['indent_style = TAB\ntab_width = 4', { useTabs: true, tabWidth: 4 }],
    ['indent_size = 2', { indentSize: 2, tabWidth: 2 }],
    ['indent_size = tab\ntab_width = 3', { indentSize: 3, tabWidth: 3 }],
    ['indent_size = tab', {}],
    ['Max_Line_Length = 80 # as ever', { lineWidth: 80 }],
    ['max_line_length = off', { lineWidth: null }],
    ['charset = latin1\nend_of_line = crlf', { charset: 'latin1', endOfLine: 'crlf' }],
    [
      'insert_final_newline = true\ntrim_trailing_whitespace = false',
      { insertFinalNewline: true, trimTrailingWhitespace: false },
    ],
    [
      'ij_java_class_brace_style = next_line\nij_any_block_brace_style = gnu',
      { typeBraces: 'nextLine', blockBraces: 'keep', gnuBraces: 'block, switch' },
    ],
    ['plumbline_max_blank_lines = 1\nij_java_keep_blank_lines_in_code = 2', { maxBlankLines: 1 }],
    ['ij_xml_keep_blank_lines = 2\nij_java_imports_layout = *\nconstructor = 1', {}],
  ])('reads %j', async (keys, expected) => {
    const { given, warnings } = setUp({ '.editorconfig': `[*]\n${keys}` });
    expect([await given(), warnings]).toEqual([expected, []]);
  });

  it('has a key for every setting', async () => {
    const sample = ({ type, choices, items, maximum }: SettingDefinition) =>
      (choices ?? items)?.at(-1) ?? maximum ?? (type === 'boolean' || 'text');
    const values = Object.fromEntries(SETTING_NAMES.map((name) => [name, sample(SCHEMA[name])]));
    const lines = Object.entries(values).map(([name, value]) => snakeCase(`plumbline_${name} = ${value}`));
    expect(await setUp({ '.editorconfig': `[*]\n${lines.join('\n')}` }).given('a.json', 'json')).toEqual(values);
  });

  it('lets nearer files and later sections win, up to the root, and names the origin', async () => {
    const { layers, path } = setUp({
      '.editorconfig': '[*]\ncharset = latin1',
      'p [1]/.editorconfig': 'root = true\n[*]\ntab_width = 8\nindent_size = 3\nmax_line_length = 80',
      'p [1]/src/.editorconfig':
        '[*]\nindent_size = 5\n[*.{java,kt}]\nindent_size = 2\nmax_line_length = unset\n[*.xml]\nindent_size = 7',
    });
    expect(await layers('p [1]/src/a/A.java')).toEqual([
      { origin: path('p [1]/.editorconfig'), values: { tabWidth: 8 } },
      { origin: path('p [1]/src/.editorconfig'), values: { indentSize: 2 } },
    ]);
  });

  it('warns once of each fault, and applies the rest', async () => {
    const { given, warnings, path } = setUp({
      '.editorconfig': '[*]\nindent_size = 0\nstray\nplumbline_colour = red\ntab_width = 4\n[*.java\ntab_width = 5',
    });
    expect([await given(), await given('B.java')]).toEqual([{ tabWidth: 4 }, { tabWidth: 4 }]);
    expect(warnings).toEqual([
      expect.stringContaining('line 3'),
      expect.stringContaining('line 6'),
      `${path('.editorconfig')}: indent_size cannot be "0". Allowed: a whole number from 1 to 32, tab.`,
      expect.stringContaining('no key named "plumbline_colour"'),
    ]);
  });

  it.each([
    ['a byte-order mark and CR', Buffer.from('\ufeff[*]\rtab_width = 4\r')],
    ['UTF-16', Buffer.from('\ufeff[*]\r\ntab_width = 4', 'utf16le')],
    ['a comment in Latin-1', Buffer.from('# größe\n[*]\ntab_width = 4', 'latin1')],
  ])('is read with %s', async (_, content) => {
    expect(await setUp({ '.editorconfig': content }).given()).toEqual({ tabWidth: 4 });
  });

  it.each([
    ['is huge', `[*]\ntab_width = 4\n${'#'.repeat(2 ** 20)}`, '1 MiB'],
    ['has a glob that backtracks without end', `[${'*a'.repeat(40)}b]\ntab_width = 4`, 'too long'],
  ])('is ignored with a warning if it %s', async (_, content, reason) => {
    const { given, warnings } = setUp({ '.editorconfig': content });
    const name = `${'a'.repeat(100)}.java`;
    expect([await given(name), await given(`a${name}`)]).toEqual([{}, {}]);
    expect(warnings).toEqual([expect.stringContaining(reason)]);
  });

  it('is ignored with a warning if it is no file', async () => {
    const { given, warnings, path } = setUp({});
    mkdirSync(path('.editorconfig'));
    expect([await given(), warnings]).toEqual([{}, [expect.stringContaining('not a regular file')]]);
  });
});

describe('an Eclipse profile', () => {
  const sizes = { 'tabulation.size': 2, 'indentation.size': 4 };

  it.each([
    [
      { 'tabulation.char': 'space', ...sizes },
      { useTabs: false, indentSize: 2, tabWidth: 4 },
    ],
    [
      { 'tabulation.char': 'tab', ...sizes },
      { useTabs: true, indentSize: 2, tabWidth: 2 },
    ],
    [
      { 'tabulation.char': 'mixed', ...sizes },
      { useTabs: true, indentSize: 4, tabWidth: 2 },
    ],
    [
      { ...sizes, continuation_indentation: 3 },
      { indentSize: 2, tabWidth: 2, continuationIndent: 6 },
    ],
    [{ alignment_for_arguments_in_method_invocation: 18 }, { alignArguments: true }],
    [{ alignment_for_selector_in_method_invocation: 84 }, { alignChains: false, chainIndent: 4 }],
    [
      { lineSplit: 100, insert_space_after_closing_paren_in_cast: 'do not insert' },
      { lineWidth: 100, spaceAfterCast: false },
    ],
  ])('reads %j in both forms', async (keys, expected) => {
    expect(await setUp({ 'eclipse-formatter.xml': profiles(keys, { lineSplit: 50 }) }).given()).toEqual(expected);
    expect(await setUp({ [PREFS]: prefs(keys) }).given()).toEqual(expected);
  });

  it('ranks below .editorconfig and counts only for Java', async () => {
    const { layers, given } = setUp({
      '.editorconfig': '[*.java]\nmax_line_length = off',
      [`src/${PREFS}`]: prefs({ lineSplit: 100, number_of_empty_lines_to_preserve: 1 }),
    });
    expect(resolveSettings(await layers()).values).toMatchObject({ lineWidth: null, maxBlankLines: 1 });
    expect(await given('src/pom.xml', 'xml')).toEqual({});
  });

  it('is looked for above preferences that say nothing of formatting', async () => {
    const { given } = setUp({
      'eclipse-formatter.xml': profiles({ lineSplit: 100 }),
      [`src/${PREFS}`]: 'org.eclipse.jdt.core.compiler.source=17',
    });
    expect(await given()).toEqual({ lineWidth: 100 });
  });

  it('can be named in the editor, or in .editorconfig relative to that file', async () => {
    const { given, write } = setUp({
      'eclipse-formatter.xml': profiles({ lineSplit: 100 }),
      'style/mine.xml': profiles({ lineSplit: 110 }),
      'src/Team.prefs': prefs({ lineSplit: 120 }),
    });
    expect((await given()).lineWidth).toBe(100);
    onTestFinished(() => EditorManager.setSetting('eclipseProfile', undefined));
    EditorManager.setSetting('eclipseProfile', 'style/mine.xml');
    expect((await given()).lineWidth).toBe(110);
    write('src/.editorconfig', '[*]\nplumbline_eclipse_profile = Team.prefs');
    expect((await given()).lineWidth).toBe(120);
  });

  const named = (name: string) => ({ '.editorconfig': `[*]\nplumbline_eclipse_profile = ${name}` });
  const withEntity = `<!DOCTYPE profiles [<!ENTITY n "100">]><profiles>${profile({ lineSplit: '&n;' })}</profiles>`;

  it.each([
    [{ [PREFS]: prefs({ lineSplit: 'wide' }) }, `${PREFIX}lineSplit cannot be "wide". Allowed: a whole number`],
    [{ 'eclipse-formatter.xml': profiles({ lineSplit: 100 }).slice(0, -5) }, 'not well-formed XML'],
    [{ 'eclipse-formatter.xml': withEntity }, "entity isn't defined"],
    [named('none.xml'), 'does not exist'],
    [named('https://example.invalid/style.xml'), 'the path of a local file'],
  ])('gives one warning for %j', async (files, message) => {
    const { given, warnings } = setUp(files);
    expect([(await given()).lineWidth, (await given('B.java')).lineWidth]).toEqual([undefined, undefined]);
    expect(warnings).toEqual([expect.stringContaining(message)]);
  });
});

describe('the files of one folder', () => {
  it('share the search for a profile, but not with another language', async () => {
    const { layers, given } = setUp({ [PREFS]: prefs({ 'tabulation.char': 'tab' }) });
    expect(await layers('src/B.java')).toBe(await layers('src/A.java'));
    expect([await given('src/a.json', 'json'), await given('src/C.java')]).toEqual([{}, { useTabs: true }]);
  });

  it('are told apart as soon as an .editorconfig appears', async () => {
    const { given, write } = setUp({});
    expect([await given('src/A.java'), await given('src/B.java')]).toEqual([{}, {}]);
    write('.editorconfig', '[B.java]\nmax_line_length = 70');
    expect([await given('src/A.java'), await given('src/B.java')]).toEqual([{}, { lineWidth: 70 }]);
  });
});

describe('without a watcher', () => {
  it('a new, rewritten or deleted file counts at once', async () => {
    const { given, write, path } = setUp({});
    expect(await given()).toEqual({});
    for (let width = 1; width <= 9; width++) {
      write('.editorconfig', `[*]\ntab_width = ${width}`);
      expect(await given()).toEqual({ tabWidth: width });
    }
    write(`src/${PREFS}`, prefs({ lineSplit: 100 }));
    rmSync(path('.editorconfig'));
    expect(await given()).toEqual({ lineWidth: 100 });
  });

  it('nothing is worked out again while nothing changes', async () => {
    const { layers } = setUp({ '.editorconfig': '[*]\ntab_width = 4', [PREFS]: prefs({ lineSplit: 100 }) });
    expect(await layers()).toBe(await layers());
  });
});
