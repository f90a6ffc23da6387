import type { Kit } from '../kit.js';
import { stepwise } from '../../util/steps.js';
import { JsonFormatter, JsonLinesFormatter } from './formatter.js';
import { createJsonHighlighter } from './highlighter.js';
import { jsonFolds, jsonSymbols } from './outline.js';
import { jsonProblems } from './problems.js';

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

/** One JSON value a line. */
export const JSON_LINES_KIT: Kit = {
  id: 'jsonl',
  aliases: ['jsonlines', 'ndjson'],
  extensions: ['.jsonl', '.ndjson'],
  formatter: new JsonLinesFormatter('jsonl'),
  ...READERS,
};
