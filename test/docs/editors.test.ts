import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { manifest } from '../../client-examples/vscode/manifest.mjs';
import '../../server/src/kits/settings.js';
import { SETTING_NAMES } from '../../server/src/settings/schema.js';
import { startClient } from '../support/client.js';

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');

const { commands, configuration, keybindings } = manifest.contributes;

test.each([
  ['docs/editors.md', /^\| `(\w)` \| `(\w+)`/gm],
  ['client-examples/neovim/plumbline.lua', /^ {2}(\w) = '(\w+)',/gm],
  ['client-examples/emacs/plumbline.el', /\("(\w)" \. "(\w+)"\)/g],
  ['client-examples/coc/plumbline.vim', /'(\w)': '(\w+)',/g],
  ['client-examples/sublime-text/Default.sublime-keymap', /"(\w)"\],[^]*?"action": "(\w+)"/g],
])('%s has the same keys as the registry', (path, pattern) => {
  const bound = [...read(path).matchAll(pattern)].map(([, key, name]) => `ctrl+alt+j ${key} plumbline.${name}`);
  expect(bound.sort()).toEqual(keybindings.map(({ key, command }) => `${key} ${command}`).sort());
});

test("the VS Code extension contributes exactly the server's commands", async () => {
  const served = (await startClient()).capabilities.executeCommandProvider.commands;
  expect(commands.map(({ command }) => command).sort()).toEqual(served.sort());
});

test('the VS Code extension contributes every setting, unset', () => {
  const { properties } = configuration[0];
  expect(SETTING_NAMES.filter((name) => properties[`plumbline.${name}`]?.default !== null)).toEqual([]);
});
