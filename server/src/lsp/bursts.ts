import type { DidChangeTextDocumentParams, Message, NotificationMessage, Range } from 'vscode-languageserver';
import { isPosition } from './params.js';

// Each edit moves marks, highlights and blocks, so keys that arrive together are cheaper as one. Whatever is malformed
// stays apart, and gets its error later.

/** The same width in every position encoding, and no line end. */
const PLAIN_TEXT = /^[ -~]+$/;

interface Insertion {
  readonly range: Range;
  readonly text: string;
}

/** Adds the changes of `next` to `message` if both only insert into one document, and says whether it did. */
export function absorbChanges(message: Message, next: Message): boolean {
  const earlier = changesIn(message);
  const later = earlier && changesIn(next);
  if (!later || earlier.textDocument.uri !== later.textDocument.uri) return false;
  earlier.textDocument = later.textDocument;
  for (const change of later.contentChanges) earlier.contentChanges.push(change);
  return true;
}

function changesIn(message: Message): DidChangeTextDocumentParams | undefined {
  const { method, params } = message as NotificationMessage;
  if (method !== 'textDocument/didChange' || 'id' in message) return undefined;
  const changes = params as DidChangeTextDocumentParams | undefined;
  const isTyping = Array.isArray(changes?.contentChanges) && changes.contentChanges.every(isInsertion);
  return isTyping && changes.textDocument ? changes : undefined;
}

/** The same changes with each run of typed characters as one. The last stays as it is, since it shows the latest key. */
export function joinTyping(changes: readonly unknown[]): unknown[] {
  const joined: unknown[] = [];
  let run: Insertion | undefined;
  for (let i = 0; i < changes.length; i++) {
    const change = changes[i];
    const isTyped = isInsertion(changes[i + 1]) && isInsertion(change) && PLAIN_TEXT.test(change.text);
    if (isTyped && run && continues(run, change)) {
      joined[joined.length - 1] = run = { range: run.range, text: run.text + change.text };
    } else {
      joined.push(change);
      run = isTyped ? change : undefined;
    }
  }
  return joined;
}

function isInsertion(change: unknown): change is Insertion {
  const { range, text } = (change ?? {}) as Partial<Insertion>;
  if (typeof text !== 'string' || text === '' || !isPosition(range?.start)) return false;
  return range.start.line === range.end?.line && range.start.character === range.end.character;
}

function continues({ range: { start }, text }: Insertion, { range }: Insertion): boolean {
  return range.start.line === start.line && range.start.character === start.character + text.length;
}
