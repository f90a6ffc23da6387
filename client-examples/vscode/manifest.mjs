// The extension's package.json. Its settings come from the schema, and its commands and keys from EditorManager.
import { readFileSync } from 'node:fs';
import { importSource } from '../../scripts/import-source.mjs';

const { SCHEMA, EditorManager, getKits } = await importSource(
  'settings/schema',
  'settings/editor-manager',
  'kits/registry',
  'kits/all',
);
const { version, description, license } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url)));

const LANGUAGES = [
  'java',
  'kotlin',
  'kotlinscript',
  'groovy',
  'gradle',
  'jenkinsfile',
  'xml',
  'xsl',
  'html',
  'json',
  'jsonc',
  'json5',
  'jsonl',
];

/** The schema, with the one value that the client starts the server with. */
const SETTINGS = { ...SCHEMA, semanticTokens: { ...SCHEMA.semanticTokens, default: 'names' } };

const FORMAT_EDITED_LINES = {
  name: 'formatEditedLines',
  description: 'Format edited lines',
  defaultKey: 'ctrl+alt+j f',
};

/** Every setting is `null` until the user sets it. A default would outrank the editor's indent and the file's style. */
function settingOf({ type, default: byDefault, description, minimum, maximum, choices, follows }, order) {
  const fallback = follows ? `as \`#plumbline.${follows}#\`` : byDefault !== null && `\`${byDefault}\``;
  const common = {
    default: null,
    scope: 'language-overridable',
    order,
    markdownDescription: fallback ? `${description} Where nothing else decides: ${fallback}.` : description,
  };
  if (type === 'integer') return { ...common, type: ['integer', 'null'], minimum, maximum };
  if (type === 'string') return { ...common, type: ['string', 'null'] };
  const values = choices ?? [true, false];
  return {
    ...common,
    type: [typeof values[0], 'null'],
    enum: [null, ...values],
    enumItemLabels: ['unset', ...values.map(String)],
  };
}

const SERVER_SETTINGS = {
  'plumbline.server.languages': {
    type: 'array',
    items: { type: 'string' },
    default: LANGUAGES,
    description: 'The languages in which Plumbline works.',
  },
  'plumbline.server.plugins': {
    type: 'array',
    items: { type: 'string' },
    default: [],
    // A plug-in is code, so a workspace must not be able to name one.
    scope: 'machine',
    description: 'The absolute paths of plug-ins to load.',
  },
  'plumbline.trace.server': {
    type: 'string',
    enum: ['off', 'messages', 'verbose'],
    default: 'off',
    description: 'Show the messages between VS Code and the server in the output panel, at the log level Trace.',
  },
};

/** The condition under which an action is on offer. */
function whereItWorks({ name }) {
  const kit = getKits().find(({ actions }) => actions?.some((action) => action.name === name));
  return kit ? `editorLangId == ${kit.id}` : 'editorLangId in plumbline.languages';
}

const actions = [...EditorManager.getActions(), FORMAT_EDITED_LINES];
const commandOf = ({ name }) => `plumbline.${name}`;

export const manifest = {
  name: 'plumbline',
  displayName: 'Plumbline',
  publisher: 'plumbline',
  version,
  description,
  license,
  categories: ['Formatters', 'Programming Languages'],
  engines: { vscode: '^1.91.0' },
  main: './extension.js',
  // The languages are a setting, so the extension wakes for any. The server starts only for one of them.
  activationEvents: ['onLanguage'],
  capabilities: {
    untrustedWorkspaces: { supported: true, restrictedConfigurations: ['plumbline.eclipseProfile'] },
  },
  contributes: {
    // VS Code does not know JSON5 or Kotlin by itself.
    languages: [
      { id: 'json5', aliases: ['JSON5'], extensions: ['.json5'] },
      { id: 'kotlin', aliases: ['Kotlin'], extensions: ['.kt', '.kts'], configuration: './kotlin-language.json' },
    ],
    configuration: [
      {
        title: 'Plumbline',
        properties: Object.fromEntries(
          Object.entries(SETTINGS).map(([name, setting], order) => [`plumbline.${name}`, settingOf(setting, order)]),
        ),
      },
      { title: 'Server', properties: SERVER_SETTINGS },
    ],
    configurationDefaults: {
      ...Object.fromEntries(LANGUAGES.map((language) => [`[${language}]`, { 'editor.formatOnType': true }])),
      '[java]': { 'editor.formatOnType': true, 'editor.defaultFormatter': 'plumbline.plumbline' },
      '[groovy]': { 'editor.formatOnType': true, 'editor.defaultFormatter': 'plumbline.plumbline' },
      // Without a grammar from another extension, the server's colours are the only ones.
      '[kotlin]': {
        'editor.formatOnType': true,
        'editor.defaultFormatter': 'plumbline.plumbline',
        'plumbline.semanticTokens': 'all',
      },
    },
    commands: actions.map((action) => ({
      command: commandOf(action),
      title: action.description,
      category: 'Plumbline',
    })),
    menus: { commandPalette: actions.map((action) => ({ command: commandOf(action), when: whereItWorks(action) })) },
    keybindings: actions
      .filter(({ defaultKey }) => defaultKey)
      .map((action) => ({
        command: commandOf(action),
        key: action.defaultKey,
        when: `editorTextFocus && !editorReadonly && ${whereItWorks(action)}`,
      })),
  },
};
