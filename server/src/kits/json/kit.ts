import { JSON5_FILES, JSON_FILES, JSON_LINES_FILES } from '../file-types.js';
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
  ...JSON_FILES,
  formatter: new JsonFormatter('json'),
  comment: { start: '//' },
  ...READERS,
};

/** JSON with bare keys, single quotes and more kinds of numbers. */
export const JSON5_KIT: Kit = {
  ...JSON5_FILES,
  formatter: new JsonFormatter('json5', JSON5_LANGUAGE),
  comment: { start: '//' },
  ...READERS,
};

/** One JSON value a line. */
export const JSON_LINES_KIT: Kit = {
  ...JSON_LINES_FILES,
  formatter: new JsonLinesFormatter('jsonl'),
  ...READERS,
};
