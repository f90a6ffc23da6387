import { readdirSync, readFileSync } from 'node:fs';
import { EditorDocument } from '../../server/src/index.js';
import { kitForFileName } from '../../server/src/kits/registry.js';
import { offsetOf, parseCases } from './cases.js';
import { withoutMarkers } from './texts.js';

const FOLDER = new URL('../cases/', import.meta.url);

/** The cases that need no command and no file but an .editorconfig, each with the formatter of its document. */
export function libraryCases() {
  return readdirSync(FOLDER)
    .flatMap((name) => parseCases(readFileSync(new URL(name, FOLDER), 'utf8')))
    .filter(({ files, command }) => Object.keys(files).every((name) => name === '.editorconfig') && !command)
    .map((example) => ({
      ...example,
      formatter: kitForFileName(example.name)?.formatter,
    }));
}

/** Plays a case as `runCase` does, but in this process, so that a test can change the formatter first. */
export function playCase(example) {
  const settings = settingsIn(example.files['.editorconfig'] ?? '');
  try {
    for (const [name, value] of settings) example.formatter.setSettingValue(name, value);
    return play(example);
  } finally {
    for (const [name] of settings) example.formatter.setSettingValue(name, undefined);
  }
}

/** Only our own keys. A case that needs others fails here, and so proves nothing. */
function settingsIn(editorconfig) {
  const camelCase = (text) => text.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
  return [...editorconfig.matchAll(/^plumbline_(\w+) = (.*)/gm)].map(([, key, value]) => [
    camelCase(key),
    /^(true|false|\d+)$/.test(value) ? JSON.parse(value) : camelCase(value),
  ]);
}

function play({ formatter, input, keys, options: { tabSize = 4, insertSpaces = true } }) {
  const document = new EditorDocument(withoutMarkers(input));
  const options = { indentSize: tabSize, tabWidth: tabSize, useTabs: !insertSpaces };
  if (keys === undefined) {
    const ranges = input.includes('«') ? [{ start: offsetOf(input, '«'), end: offsetOf(input, '»') }] : undefined;
    document.applyEdits(formatter.getEdits(document, { ranges, options }));
    return document.getText();
  }
  let caret = offsetOf(input, '‸');
  for (const key of keys) {
    const [indent] = /^[ \t]*/.exec(document.slice(document.lineStart(document.lineAt(caret)), document.length));
    const text = key === '\n' ? key + indent : key;
    document.insert(caret, text);
    caret += text.length;
    const edits = formatter.getTypingEdits(document, { text: key, caret }, options);
    for (const { start, end, text } of edits.toReversed()) {
      if (caret >= start) caret = Math.max(caret, end) + text.length - (end - start);
    }
    document.applyEdits(edits);
  }
  return `${document.slice(0, caret)}‸${document.slice(caret, document.length)}`;
}
