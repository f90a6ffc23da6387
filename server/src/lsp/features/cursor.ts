import type {
  DocumentHighlight,
  SelectionRange,
  SelectionRangeParams,
  TextDocumentPositionParams,
} from 'vscode-languageserver';
import type { Syntax } from '../../syntax/syntax.js';
import { ROOT } from '../../syntax/token-tree.js';
import type { Span } from '../../text/edit.js';
import type { OpenDocument } from '../documents/open-document.js';
import { readArray, readPosition } from '../params.js';
import { DocumentHighlightKind, MarkupKind } from '../protocol.js';
import type { Feature } from '../workspace.js';
import { callInSteps, endsStep } from '../../util/steps.js';

const ACCESS = {
  text: DocumentHighlightKind.Text,
  read: DocumentHighlightKind.Read,
  write: DocumentHighlightKind.Write,
};

/** What stands at the cursor: its other occurrences, its hover, and the selections that grow from it. */
export const cursor: Feature = (workspace) => {
  workspace.onLongRequest('textDocument/documentHighlight', function* (open, { position }: TextDocumentPositionParams) {
    const offset = offsetOf(open, position);
    yield* open.syntax.parseInSteps();
    const highlights: DocumentHighlight[] = [];
    for (const found of (yield* callInSteps(open.kit, 'occurrences', open.syntax, offset)) ?? []) {
      if (endsStep(highlights.push({ range: open.positions.rangeOf(found), kind: ACCESS[found.access] }))) yield;
    }
    return highlights;
  });
  workspace.onLongRequest('textDocument/hover', function* (open, { position }: TextDocumentPositionParams) {
    const offset = offsetOf(open, position);
    if (open.kit.hover) yield* open.syntax.reachInSteps(offset);
    const hover = open.kit.hover?.(open.syntax, offset);
    if (!hover) return null;
    return { contents: { kind: MarkupKind.PlainText, value: hover.text }, range: open.positions.rangeOf(hover) };
  });
  workspace.onLongRequest('textDocument/selectionRange', function* (open, { positions }: SelectionRangeParams) {
    const offsets = readArray(positions, 'positions').map((position) => offsetOf(open, position));
    yield* open.syntax.parseInSteps();
    return offsets.map((offset) =>
      growingSpans(open.syntax, offset).reduceRight<SelectionRange | undefined>(
        (parent, span) => ({ range: open.positions.rangeOf(span), parent }),
        undefined,
      ),
    );
  });

  return { documentHighlightProvider: true, hoverProvider: true, selectionRangeProvider: true };
};

function offsetOf(open: OpenDocument, position: unknown): number {
  return open.offsetAt(readPosition(position, 'position'));
}

/** The token at `offset`, its subtree, those of its ancestors and the document, each larger than the one before. */
function growingSpans(syntax: Syntax, offset: number): Span[] {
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
