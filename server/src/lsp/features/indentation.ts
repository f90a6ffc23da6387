import type { FormattingOptions } from 'vscode-languageserver';
import type { Feature } from '../workspace.js';

/** A longer file is judged by its start, so that opening it does not hold up the first key. */
const READ_WHOLE = 16_384;

/** Tells how a document is indented, so that an editor that nobody has configured can set its own keys to match. */
export const indentation: Feature = (workspace) => {
  workspace.onRequest('plumbline/indentation', ({ document, kit }): FormattingOptions => {
    const request = document.length > READ_WHOLE ? { ranges: [{ start: 0, end: 0 }] } : undefined;
    const { indentSize, useTabs } = kit.formatter.resolveSettings(document, request).values;
    return { tabSize: indentSize, insertSpaces: !useTabs };
  });
  return {};
};
