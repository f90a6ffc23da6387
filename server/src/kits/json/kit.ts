import type { Kit } from '../kit.js';
import { stepwise } from '../../util/steps.js';
import { JsonFormatter, JsonLinesFormatter } from './formatter.js';
import { createJsonHighlighter } from './highlighter.js';
import { jsonFolds, jsonSymbols } from './outline.js';
import { jsonProblems } from './problems.js';
import { JSON5_LANGUAGE } from './structure.js';

const READERS = {
  createHighlighter: createJsonHighlighter,
  folds: stepwise(jsonFolds),
  symbols: stepwise(jsonSymbols),
  problems: stepwise(jsonProblems),
};

/** JSON, and JSON with comments. */
export const JSON_KIT: Kit = {
  id: 'json',
  aliases: ['jsonc', 'js-json'],
  extensions: ['.json', '.jsonc', '.jsonld', '.geojson', '.avsc', '.webmanifest', '.code-workspace', '.code-snippets'],
  formatter: new JsonFormatter('json'),
  comment: { start: '//' },
  ...READERS,
};

/** JSON with bare keys, single quotes and more kinds of numbers. */
export const JSON5_KIT: Kit = {
  id: 'json5',
  extensions: ['.json5'],
  formatter: new JsonFormatter('json5', JSON5_LANGUAGE),
  comment: { start: '//' },
  ...READERS,
};

/** One JSON value a line. */
export const JSON_LINES_KIT: Kit = {
  id: 'jsonl',
  aliases: ['jsonlines', 'ndjson'],
  extensions: ['.jsonl', '.ndjson'],
  formatter: new JsonLinesFormatter('jsonl'),
  ...READERS,
};
