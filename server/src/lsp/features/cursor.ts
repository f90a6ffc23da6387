import type { SelectionRange, SelectionRangeParams, TextDocumentPositionParams } from 'vscode-languageserver';
import type { Syntax } from '../../syntax/syntax.js';
import { ROOT } from '../../syntax/token-tree.js';
import type { Span } from '../../text/edit.js';
import type { OpenDocument } from '../documents/open-document.js';
import { readArray, readPosition } from '../params.js';
import { DocumentHighlightKind, MarkupKind } from '../protocol.js';
import type { Feature } from '../workspace.js';

const ACCESS = {
  text: DocumentHighlightKind.Text,
  read: DocumentHighlightKind.Read,
  write: DocumentHighlightKind.Write,
};

/** What stands at the cursor: its other occurrences, its hover, and the selections that grow from it. */
export const cursor: Feature = (workspace) => {
  workspace.onRequest('textDocument/documentHighlight', (open, { position }: TextDocumentPositionParams) => {
    const offset = offsetOf(open, position);
    const occurrences = open.kit.occurrences?.(open.syntax, offset) ?? [];
    return occurrences.map((found) => ({ range: open.positions.rangeOf(found), kind: ACCESS[found.access] }));
  });
  workspace.onRequest('textDocument/hover', (open, { position }: TextDocumentPositionParams) => {
    const offset = offsetOf(open, position);
    const hover = open.kit.hover?.(open.syntax, offset);
    if (!hover) return null;
    return { contents: { kind: MarkupKind.PlainText, value: hover.text }, range: open.positions.rangeOf(hover) };
  });
  workspace.onRequest('textDocument/selectionRange', (open, { positions }: SelectionRangeParams) =>
    readArray(positions, 'positions').map((position) =>
      growingSpans(open.syntax, offsetOf(open, position)).reduceRight<SelectionRange | undefined>(
        (parent, span) => ({ range: open.positions.rangeOf(span), parent }),
        undefined,
      ),
    ),
  );

  return { documentHighlightProvider: true, hoverProvider: true, selectionRangeProvider: true };
};

function offsetOf(open: OpenDocument, position: unknown): number {
  return open.offsetAt(readPosition(position, 'position'));
}

/** The token at `offset`, its subtree, those of its ancestors and the document, each larger than the one before. */
function growingSpans(syntax: Syntax, offset: number): Span[] {
  syntax.parseTo();
  const { tokens, tree, document } = syntax;
  const spans: Span[] = [];
  const add = (start: number, end: number): void => {
    const inner = spans.at(-1);
    if (start <= offset && offset <= end && (!inner || end - start > inner.end - inner.start)) {
      spans.push({ start, end });
    }
  };
  const lastToken = tokens.count - 2;
  let token = Math.min(tokens.indexAt(offset), lastToken);
  // Between a word and the punctuation after it, the user means the word.
  const isWord = (at: number): boolean => /[\p{L}\p{N}_$"']/u.test(String.fromCharCode(document.charCodeAt(at)));
  if (token > 0 && tokens.end(token - 1) === offset && !isWord(offset) && isWord(offset - 1)) token--;
  if (token >= 0) add(tokens.start[token], tokens.end(token));
  for (; token > ROOT; token = tree.parent[token]) {
    add(tokens.start[token], tokens.end(Math.min(tree.end[token] - 1, lastToken)));
  }
  add(0, document.length);
  return spans;
}
