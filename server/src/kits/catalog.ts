import {
  GROOVY_FILES,
  HTML_FILES,
  JAVA_FILES,
  JSON5_FILES,
  JSON_FILES,
  JSON_LINES_FILES,
  KOTLIN_FILES,
  XML_FILES,
} from './file-types.js';
import type { Kit, KitNames } from './kit.js';

/** A built-in kit before it is loaded. It repeats what the server must tell an editor before any file is open. */
export interface KitEntry extends KitNames {
  readonly hotCharacters: readonly string[];
  readonly actionNames?: readonly string[];
  load(): Promise<Kit>;
}

const JSON_KEYS = [...'\n}]'];
const MARKUP_KEYS = [...'\n>'];

export const CATALOG: readonly KitEntry[] = [
  {
    ...JAVA_FILES,
    hotCharacters: [...'\n};{:)/'],
    actionNames: [
      'concatenationToTextBlock',
      'textBlockToConcatenation',
      'escapeNonAscii',
      'unescapeNonAscii',
      'insertAsLiteral',
      'organizeImports',
    ],
    load: async () => (await import('./java/java-kit.js')).JAVA_KIT,
  },
  {
    ...KOTLIN_FILES,
    hotCharacters: [...'\n};{:)/.&|]'],
    load: async () => (await import('./kotlin/kotlin-kit.js')).KOTLIN_KIT,
  },
  {
    ...GROOVY_FILES,
    hotCharacters: [...'\n};{:)/.?&|]'],
    load: async () => (await import('./groovy/groovy-kit.js')).GROOVY_KIT,
  },
  { ...JSON_FILES, hotCharacters: JSON_KEYS, load: async () => (await import('./json/kit.js')).JSON_KIT },
  { ...JSON5_FILES, hotCharacters: JSON_KEYS, load: async () => (await import('./json/kit.js')).JSON5_KIT },
  { ...JSON_LINES_FILES, hotCharacters: JSON_KEYS, load: async () => (await import('./json/kit.js')).JSON_LINES_KIT },
  { ...XML_FILES, hotCharacters: MARKUP_KEYS, load: async () => (await import('./markup/kit.js')).XML_KIT },
  { ...HTML_FILES, hotCharacters: MARKUP_KEYS, load: async () => (await import('./markup/kit.js')).HTML_KIT },
];
