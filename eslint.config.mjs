import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** The folders of server/src. Each may import only from those before it. */
const FOLDERS = [
  'util',
  'text',
  'syntax',
  'highlight',
  'settings',
  'format',
  'braces',
  'kits',
  'project',
  'lsp',
  'cli',
];
const MAY_USE_NODE = ['project', 'lsp', 'cli'];

const importDirection = FOLDERS.map((folder, index) => {
  const patterns = FOLDERS.slice(index + 1).map((other) => ({
    regex: `^(\\.\\./)+${other}/`,
    message: `${folder}/ may not import from ${other}/.`,
  }));
  if (!MAY_USE_NODE.includes(folder)) patterns.push({ regex: '^node:', message: 'The core runs without Node.' });
  if (folder !== 'lsp') {
    patterns.push({ regex: '^vscode-(languageserver|jsonrpc)(/|$)', message: 'Only lsp/ knows the protocol.' });
  }
  return { files: [`server/src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
});

export default defineConfig(
  { ignores: ['**/dist/', '**/.cache/', 'coverage/', 'test/**/fixtures/'] },
  // It has packages of its own, and is linted once they are installed.
  { ignores: ['client-examples/web/'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { curly: ['error', 'multi-line'] } },
  {
    files: ['**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // As for the type checker, a leading underscore marks a parameter that only an override uses.
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      // That is how a kit adds its settings to `Schema`.
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'with-single-extends' }],
      // Token kinds and roles are enums that are stored in, and read back from, typed arrays.
      '@typescript-eslint/no-unsafe-enum-comparison': 'off',
    },
  },
  {
    // Tests carry no type annotations, so their values are often implicitly untyped.
    files: ['test/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': 'off',
      '@typescript-eslint/no-unsafe-argument': 'off',
      '@typescript-eslint/no-unsafe-assignment': 'off',
      '@typescript-eslint/no-unsafe-call': 'off',
      '@typescript-eslint/no-unsafe-member-access': 'off',
      '@typescript-eslint/no-unsafe-return': 'off',
    },
  },
  {
    files: ['server/src/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: "ExportNamedDeclaration > VariableDeclaration[kind!='const']",
          message: 'In the bundle, an importer gets a copy and would not see a later value.',
        },
      ],
    },
  },
  importDirection,
);
