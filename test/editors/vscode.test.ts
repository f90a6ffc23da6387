import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFailed, test } from 'vitest';
import { inMethod, lines } from './support/samples.js';
import { fromRoot } from './support/terminal-editor.js';
import { startVsCode } from './support/vscode.mjs';
import { eventually } from './support/workbench.mjs';

/** No grammar paints a name in this colour: it takes a semantic token. */
const PARAMETER_COLOUR = 'rgb(255, 0, 0)';

const SETTINGS = {
  'editor.formatOnPaste': true,
  'editor.semanticTokenColorCustomizations': { rules: { parameter: '#ff0000' } },
  'plumbline.formatEditedLinesOnSave': true,
};

let vscode;
let stop;
let files = 0;

/** Each attempt at a test gets a file of its own. */
const open = (text, extension = 'java') => vscode.open(`File${++files}.${extension}`, text);

/** VS Code drops a key's edit once the next key is in, so this waits for it. */
async function type(keys, expected) {
  await vscode.type(keys);
  await vscode.shows(expected);
}

/** A plug-in that shows that it has run by leaving a file, named like itself plus `.ran`. */
function writePlugin(folder, name) {
  const path = join(folder, name);
  const body = `fs.writeFileSync(${JSON.stringify(`${path}.ran`)}, '')`;
  writeFileSync(path, `import fs from 'node:fs'; export default () => ${body};`);
  return path;
}

function namePluginInWorkspace(folder) {
  const settings = { 'plumbline.server.plugins': [writePlugin(folder, 'workspace.mjs')] };
  mkdirSync(join(folder, '.vscode'));
  writeFileSync(join(folder, '.vscode/settings.json'), JSON.stringify(settings));
}

/** The server is there once it has coloured something. */
async function serverIsUp() {
  await open(lines('class A {', '    A(int ready) {}‸', '}'));
  await eventually(async () => expect(await vscode.colourOf('ready')).toBe(PARAMETER_COLOUR));
}

/** Replaces the settings of the machine that the server runs on, through the editor, as a user would. */
async function changeSettings(settings) {
  await vscode.run('Preferences: Open Remote Settings (JSON)');
  await vscode.isEditing('settings.json');
  await vscode.press('Control+A');
  await vscode.paste(JSON.stringify(settings));
  await vscode.save();
}

beforeAll(async () => {
  ({ workbench: vscode, stop } = await startVsCode({ settings: SETTINGS, prepare: namePluginInWorkspace }));
  await serverIsUp().catch(serverIsUp);
});

afterAll(() => stop?.());

beforeEach(({ task }) => {
  const path = fromRoot(`.cache/screenshots/${task.name.replace(/\W+/g, '-')}.png`);
  onTestFailed(() => vscode.page.screenshot({ path }));
});

describe('VS Code', () => {
  test('a method that is typed with no indentation lands in place', async () => {
    const inClass = (...body) => lines('class A {', '    int base;', ...body.map((line) => `    ${line}`), '}');
    await open(lines('class A {', '    int base;‸', '}'));
    await type('\n', inClass('‸'));
    await type('int sum(int[] all){', inClass('int sum(int[] all) {‸}'));
    const inSum = (...body) => inClass('int sum(int[] all) {', ...body.map((line) => `    ${line}`), '}');
    await type('\n', inSum('‸'));
    await type('int s=base;', inSum('int s = base;‸'));
    await type('\nfor(int n:all)\n', inSum('int s = base;', 'for (int n : all)', '    ‸'));
    const loop = ['int s = base;', 'for (int n : all)', '    s += n * 2;'];
    await type('s+=n*2;', inSum(...loop).replace('2;', '2;‸'));
    await type('\n', inSum(...loop, '‸'));
    await type('return s\n', inSum(...loop, 'return s', '        ‸'));
    await type('-1;', inSum(...loop, 'return s', '        - 1;‸'));
  });

  test('Enter in the braces of a wrapped signature puts the closing one under its start', async () => {
    const signature = ['class A {', '    void f(int a,'];
    await open(lines(...signature, '            int b) {‸}', '}'));
    await type('\n', lines(...signature, '            int b) {', '        ‸', '    }', '}'));
  });

  test('Enter in a doc comment gives one star, and in a /// comment three slashes', async () => {
    await open(lines('class A {', '    /**', '     * One.‸', '     */', '    int a;', '}'));
    await type('\n', lines('class A {', '    /**', '     * One.', '     * ‸', '     */', '    int a;', '}'));
    await open(lines('class A {', '    /// One.‸', '    int a;', '}'));
    await type('\n', lines('class A {', '    /// One.', '    /// ‸', '    int a;', '}'));
  });

  test('Enter in a string splits it', async () => {
    await open(inMethod('s = "one ‸two";'));
    await type('\n', inMethod('s = "one " +', '        "‸two";'));
  });

  test('formats a selection that starts mid-line, and no other line', async () => {
    await open(inMethod('a=1;', 'b=‸2;', 'c=3;', 'd=4;'));
    await vscode.press('Shift+ArrowDown');
    await vscode.run('Format Selection');
    await vscode.shows(inMethod('a=1;', 'b = 2;', 'c = 3;', 'd=4;'));
  });

  test('formats on paste', async () => {
    await open(inMethod('a=1;', '‸'));
    await vscode.paste('if(x>0){\ny=x+1;\n}');
    await vscode.shows(inMethod('a=1;', 'if (x > 0) {', '    y = x + 1;', '}‸'));
  });

  test('formats only the edited lines on save', async () => {
    await open(inMethod('a=1;', 'b=2‸;', 'c=3;'));
    await type('+x', inMethod('a=1;', 'b=2+x‸;', 'c=3;'));
    await vscode.save();
    await vscode.shows(inMethod('a=1;', 'b = 2 + x;', 'c=3;'));
  });

  test('one undo reverts a format', async () => {
    const untidy = lines('class A{', '    void f(){', 'a=1;', 'b=2;', '    }', '}');
    await open(`‸${untidy}`);
    await vscode.run('Format Document');
    await vscode.shows(inMethod('a = 1;', 'b = 2;'));
    await vscode.press('Control+Z');
    await vscode.shows(untidy);
  });

  test("paints a parameter's use, and not a field's", async () => {
    await open(
      lines('class A {', '    int total;', '    void add(int step) {', '        total += step;‸', '    }', '}'),
    );
    await eventually(async () => expect(await vscode.colourOf('step')).toBe(PARAMETER_COLOUR));
    expect(await vscode.colourOf('total')).not.toBe(PARAMETER_COLOUR);
  });

  test("no setting of the extension outranks the file's own style", async () => {
    const calls = ['a', 'b', 'c', 'd', 'e', 'f'].map((name) => `    ${name} = (int)x;`);
    const twoSpaces = (...last) => lines('class A {', '  void f() {', ...calls, ...last, '  }', '}');
    await open(twoSpaces('    ‸'));
    await type('g=(int) x;', twoSpaces('    g = (int)x;‸'));
  });

  test('the keys and the Command Palette run the actions', async () => {
    await open(inMethod('s = ‸;'));
    await vscode.copy('say "hi"');
    await vscode.press('Control+Alt+J', 'v');
    await vscode.shows(inMethod('s = "say \\"hi\\"";'));
    await vscode.run('Plumbline: Toggle line comments');
    await vscode.shows(inMethod('// s = "say \\"hi\\"";'));
  });

  test('formats XML on typing', async () => {
    await open(lines('<a>', '    <b>', '        <c/>', '        ‸', '</a>'), 'xml');
    await type('</b>', lines('<a>', '    <b>', '        <c/>', '    </b>‸', '</a>'));
  });

  test("a changed setting takes effect, and one language's outranks the general one", async () => {
    await changeSettings({ 'plumbline.indentSize': 2, '[java]': { 'plumbline.indentSize': 3 } });
    await open(lines('class A {', '    int a;‸', '}'));
    // Nothing on the screen tells when the change has reached the server.
    await eventually(async () => {
      await vscode.run('Format Document');
      expect(await vscode.text()).toBe(lines('class A {', '   int a;', '}'));
    });
    await open(lines('<a>', '    <b/>‸', '</a>'), 'xml');
    await vscode.run('Format Document');
    await vscode.shows(lines('<a>', '  <b/>', '</a>'));
  });

  test("runs in Restricted Mode, and loads the user's plug-in but not the workspace's", async () => {
    expect(await vscode.page.locator('.statusbar').innerText()).toContain('Restricted Mode');
    const plugin = writePlugin(vscode.folder, 'user.mjs');
    await changeSettings({ 'plumbline.server.plugins': ['workspace.mjs', plugin] });
    await eventually(() => expect(existsSync(`${plugin}.ran`)).toBe(true));
    await serverIsUp();
    expect(existsSync(join(vscode.folder, 'workspace.mjs.ran'))).toBe(false);
  });
});
