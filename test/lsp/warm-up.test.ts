import { afterEach, expect, test, vi } from 'vitest';
import { JAVA_KIT } from '../../server/src/kits/java/java-kit.js';
import { Positions } from '../../server/src/lsp/positions.js';
import { warmUpOnOpen } from '../../server/src/lsp/warm-up.js';
import { EditorDocument } from '../../server/src/text/editor-document.js';
import { Listeners } from '../../server/src/util/listeners.js';

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

/** Opens the texts, lets the warm-up run, and tells of each whether it was formatted and what it holds then. */
function warmUpWith(...texts) {
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  const getEdits = vi.spyOn(JAVA_KIT.formatter, 'getEdits');
  const opened = new Listeners();
  warmUpOnOpen({ opened });
  const documents = texts.map((text) => new EditorDocument(text));
  for (const document of documents) {
    opened.fire({ kit: JAVA_KIT, document, positions: new Positions(document, 'utf-16') });
  }
  vi.runAllTimers();
  return documents.map((document) => [getEdits.mock.calls.some(([first]) => first === document), document.getText()]);
}

test('the warm-up formats the first document only, and does not change it', () => {
  expect(warmUpWith('class A{int n=1;}', 'class B{}')).toEqual([
    [true, 'class A{int n=1;}'],
    [false, 'class B{}'],
  ]);
});

test('the warm-up is silent about a document that is nested too deep', () => {
  const text = '{'.repeat(2000);
  expect(warmUpWith(text)).toEqual([[true, text]]);
});

test('the warm-up passes over a long document', () => {
  expect(warmUpWith('int n;\n'.repeat(100_000))[0][0]).toBe(false);
});
