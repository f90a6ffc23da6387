import { ChangeSet, type Text } from '@codemirror/state';
import type { Position, Range, TextEdit } from 'vscode-languageserver-protocol';

export interface Span {
  readonly from: number;
  readonly to: number;
}

export function positionAt(text: Text, offset: number): Position {
  const line = text.lineAt(offset);
  return { line: line.number - 1, character: offset - line.from };
}

export function rangeOf(text: Text, { from, to }: Span): Range {
  return { start: positionAt(text, from), end: positionAt(text, to) };
}

export function offsetAt(text: Text, position: Position): number {
  if (position.line >= text.lines) return text.length;
  const line = text.line(position.line + 1);
  return Math.min(line.from + position.character, line.to);
}

export function spanOf(text: Text, { start, end }: Range): Span {
  return { from: offsetAt(text, start), to: offsetAt(text, end) };
}

export function changesOf(text: Text, edits: readonly TextEdit[]): ChangeSet {
  return ChangeSet.of(
    edits.map(({ range, newText }) => ({ ...spanOf(text, range), insert: newText })),
    text.length,
  );
}
