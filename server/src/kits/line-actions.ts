import { wholeLines } from '../format/engine/edit-scope.js';
import { rowAt, rowsOf, type Row } from '../format/api/line-edits.js';
import { trimmedLength } from '../format/engine/whitespace.js';
import type { ActionContext, EditorAction } from '../settings/editor-manager.js';
import type { Edit } from '../text/edit.js';
import type { Kit } from './kit.js';

type CommentSyntax = NonNullable<Kit['comment']>;

/** The actions that work in every language. `kitOf` finds the kit of a context. */
export function lineActions(kitOf: (context: ActionContext) => Kit): EditorAction[] {
  const shift = (context: ActionContext, count: number): Edit[] =>
    kitOf(context).formatter.getShiftEdits(context.document, context.selection, count, context.options);
  return [
    {
      name: 'shiftLeft',
      description: 'Shift lines left',
      group: 'Indentation',
      defaultKey: 'ctrl+alt+j h',
      run: (context) => shift(context, -1),
    },
    {
      name: 'shiftRight',
      description: 'Shift lines right',
      group: 'Indentation',
      defaultKey: 'ctrl+alt+j l',
      run: (context) => shift(context, 1),
    },
    {
      name: 'insertTab',
      description: 'Insert a tab',
      group: 'Indentation',
      defaultKey: 'ctrl+alt+j t',
      run(context) {
        const { document, selection, options } = context;
        if (document.lineAt(selection.start) !== document.lineAt(selection.end)) return shift(context, 1);
        return kitOf(context).formatter.getTabEdits(document, selection.start, options);
      },
    },
    {
      name: 'reindentLines',
      description: 'Reindent lines',
      group: 'Indentation',
      defaultKey: 'ctrl+alt+j i',
      run(context) {
        const { document, selection, options } = context;
        const { formatter } = kitOf(context);
        const { start, end } = selection;
        if (start === end && rowAt(document, start).isBlank) {
          return formatter.getCaretIndentEdits(document, start, options);
        }
        return formatter.getEdits(document, { ranges: [selection], options, indentOnly: true });
      },
    },
    {
      name: 'toggleLineComment',
      description: 'Toggle line comments',
      group: 'Comments',
      defaultKey: 'ctrl+alt+j c',
      run(context) {
        const { document, selection } = context;
        const { comment, formatter } = kitOf(context);
        const rows = rowsOf(document, wholeLines(document, [selection])[0]);
        return comment ? formatter.unlessGuarded(document, toggleComments(rows, comment)) : [];
      },
    },
  ];
}

/** Uncomments the rows if all are comments, and else comments all of them. Blank rows among others stay blank. */
function toggleComments(all: readonly Row[], comment: CommentSyntax): Edit[] {
  const rows = all.length === 1 ? all : all.filter((row) => !row.isBlank);
  if (rows.every((row) => isCommented(row, comment))) return rows.flatMap((row) => uncomment(row, comment));
  const column = rows.reduce((least, row) => Math.min(least, row.indent.length), Infinity);
  return rows.flatMap((row) => commentOut(row, column, comment));
}

function isCommented({ text, indent }: Row, { start, end }: CommentSyntax): boolean {
  const content = text.slice(indent.length, trimmedLength(text));
  if (!content.startsWith(start)) return false;
  // A longer run, such as the `///` of a documentation comment, is another kind of comment.
  if (!end) return !(start.length > 1 && content[start.length] === start.at(-1));
  return content.includes(end, start.length) && content.indexOf(end, start.length) === content.length - end.length;
}

function commentOut(row: Row, column: number, { start, end }: CommentSyntax): Edit[] {
  const from = row.start + column;
  if (!end) return [{ start: from, end: from, text: `${start} ` }];
  // Comments that must be closed do not nest, so a row with a part of one is left as it is.
  if (row.text.includes(start) || row.text.includes(end)) return [];
  if (row.isBlank) return [{ start: from, end: from, text: `${start}  ${end}` }];
  const to = row.start + trimmedLength(row.text);
  return [
    { start: from, end: from, text: `${start} ` },
    { start: to, end: to, text: ` ${end}` },
  ];
}

function uncomment({ start: rowStart, text, indent }: Row, { start, end }: CommentSyntax): Edit[] {
  const removal = (from: number, to: number): Edit => ({ start: rowStart + from, end: rowStart + to, text: '' });
  const opened = indent.length + start.length;
  const contentStart = text[opened] === ' ' ? opened + 1 : opened;
  if (!end) return [removal(indent.length, contentStart)];
  const closing = trimmedLength(text) - end.length;
  const contentEnd = text[closing - 1] === ' ' ? closing - 1 : closing;
  if (contentEnd <= contentStart) return [removal(indent.length, closing + end.length)];
  return [removal(indent.length, contentStart), removal(contentEnd, closing + end.length)];
}
