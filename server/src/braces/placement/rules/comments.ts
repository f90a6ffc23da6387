import { hidesIndent } from '../../../format/layers/commented-out.js';
import { isCloser, Role } from '../../role.js';
import { TokenClass } from '../../token-class.js';
import type { CommentLine, Placer, Rules } from '../line.js';
import { anyLine, Place } from '../rule.js';

const LOOKS_LIKE_CODE = /^\/\/$|[;{}]$/;
const INDENTED_CODE = /^[ \t]+[^\s*].*[;{}]$/m;
const FALLS_THROUGH = /fall(?:s|ing)?[ -]?thr(?:ough|u)/i;

/** For a line that starts with a comment. */
export const COMMENT_RULES: Rules<CommentLine> = [
  // go();
  // /* then */ stop();
  {
    name: 'a comment in front of code',
    fits: ({ token, next }, { original, code }) =>
      original.lineFirst(next) === token && code.role(next) !== Role.EndOfText,
    place: ({ nextPlace }) => nextPlace.plus(0),
  },
  //     go();
  // //    stop();
  { name: 'code that is commented out at the margin', fits: isCommentedOut, place: () => new Place(0) },
  //     go();
  // /*
  //     stop();
  // */
  {
    name: 'a block comment at the margin around indented code',
    fits: (line, placer) =>
      line.indent === 0 &&
      placer.code.classOf(line.token) === TokenClass.BlockComment &&
      isAmidIndentedCode(line, placer),
    place: ({ token }, { support }) => (INDENTED_CODE.test(support.imageOf(token)) ? new Place(0) : undefined),
  },
  //     go();
  // // why
  //     stop();
  {
    name: 'a comment at the margin that a setting leaves there',
    fits: ({ indent, next, previous }, { support, original }) =>
      indent === 0 &&
      support.leaves('margin-comments') &&
      Math.max(original.indentOf(next), original.indentOf(Math.max(0, previous))) > 0,
    place: () => new Place(0),
  },
  // int size; // in bytes,
  //           // not in words
  {
    name: 'a comment that goes on from the one above',
    fits: (line, placer) =>
      isLaidOut(line, placer) && line.followsComment && line.indent !== placer.original.indentOf(line.next),
    place: ({ token }, placer) => placer.inColumnOf(token - 1),
  },
  // int size; // in bytes,
  //               // not in words
  {
    name: 'a comment that hangs from a trailing comment',
    fits: (line, placer) => isLaidOut(line, placer) && followsTrailingComment(line, placer),
    place: withTrailingComment,
  },
  // send(a,
  //           // the rest
  //      b);
  {
    name: 'a comment in a statement moves with the line below',
    fits: (line, placer) => isLaidOut(line, placer) && line.nextPlace.continues,
    place: withLineBelow,
  },
  //     go();
  //     // falls through
  // case 2:
  {
    name: 'a comment that stays with the code above',
    fits: (line, placer) => isBetweenStatements(line, placer) && belongsAbove(line, placer),
    place: ({ previous }, placer) => placer.under(previous),
  },
  // case 1:
  //     // nothing to do
  // case 2:
  {
    name: 'a comment that ends a case',
    fits: (line, placer) => placer.code.role(line.next) === Role.CaseKeyword && endsCase(line, placer),
    place: ({ indent, previous, nextPlace }, placer) =>
      underStatementOfLabelLine(previous, indent, placer) ?? nextPlace.plus(placer.step, 'indentSize'),
  },
  //     go();
  // // the other way
  // } else {
  {
    name: 'a comment that its author put over a closing brace',
    fits: (line, placer) => isBetweenStatements(line, placer) && isOverCloser(line, placer),
    place: ({ nextPlace }) => nextPlace.plus(0),
  },
  // // why
  // go();
  { name: 'a comment stands as code would', fits: anyLine, place: ({ usual }) => usual.plus(0) },
];

/** At the margin a comment may have lost its indentation, like the code around it. */
function isLaidOut({ indent }: CommentLine, { settings }: Placer): boolean {
  return indent > 0 && settings.alignment !== 'strict';
}

function isBetweenStatements(line: CommentLine, placer: Placer): boolean {
  return isLaidOut(line, placer) && line.previous >= 0 && !line.nextPlace.continues;
}

function offsetFromNext({ indent, next }: CommentLine, { original }: Placer): number {
  return indent - original.indentOf(next);
}

function isAmidIndentedCode({ previous, next }: CommentLine, { code, original, support }: Placer): boolean {
  const neighbour = isCloser(code.role(next)) ? previous : next;
  return original.indentOf(neighbour) > 0 && (neighbour === next || support.indentOf(neighbour) > 0);
}

function isCommentedOut(line: CommentLine, placer: Placer): boolean {
  const { token, indent, followsComment } = line;
  const { code, support } = placer;
  if (indent > 0 || code.classOf(token) !== TokenClass.LineComment) return false;
  if (followsComment && support.columnOf(token - 1) === 0) return true;
  if (!isAmidIndentedCode(line, placer)) return hidesIndent(support, token) && !followsComment;
  return hidesIndent(support, token) || LOOKS_LIKE_CODE.test(support.imageOf(token));
}

function followsTrailingComment({ token, previous }: CommentLine, { support, original }: Placer): boolean {
  const comment = previous + 1;
  const isTrailing = previous >= 0 && comment < token && !original.startsLine(comment);
  return (
    isTrailing &&
    support.breaksBefore(token) === 1 &&
    (token === comment + 1 || support.widthBefore(token - 1) > support.indentOf(previous))
  );
}

/** Only a comment that is more than a level deeper than the code on both sides, before and after it has moved. */
function withTrailingComment({ indent, previous, next, nextPlace }: CommentLine, placer: Placer): Place | undefined {
  const { support, original, step } = placer;
  const moved = indent + support.columnOf(previous + 1) - original.columnOf(previous + 1);
  const wasDeep = indent > Math.max(original.indentOf(previous), original.indentOf(next)) + step;
  const isDeep = moved > Math.max(support.indentOf(previous), nextPlace.indent) + step;
  return wasDeep && isDeep ? new Place(moved, previous) : undefined;
}

/** Before a case label: whether the comment stands further in, or says that the case above falls through. */
function endsCase(line: CommentLine, placer: Placer): boolean {
  const { code, support, settings } = placer;
  const offset = offsetFromNext(line, placer);
  if (line.previous === code.parent(line.next)) return isLaidOut(line, placer) && offset === placer.step;
  if (isLaidOut(line, placer)) return offset > 0;
  return settings.alignment !== 'strict' && FALLS_THROUGH.test(support.imageOf(line.token));
}

/** For a comment that is aligned with `go()` in `case 1: go();`. */
function underStatementOfLabelLine(previous: number, indent: number, placer: Placer): Place | undefined {
  const statement = placer.code.statementOf(placer.code.headOf(previous));
  const isAligned = !placer.original.startsLine(statement) && placer.original.columnOf(statement) === indent;
  return isAligned ? placer.inColumnOf(statement) : undefined;
}

function withLineBelow(line: CommentLine, placer: Placer): Place | undefined {
  const { code, original, support } = placer;
  const { next, nextPlace, indent } = line;
  const statement = code.statementOf(next);
  // A line that is guarded or out of range stays where it is, and so must the comment.
  const below = support.isWritable(next) ? nextPlace.indent : support.indentOf(next);
  const moved = below + offsetFromNext(line, placer);
  const isInside = indent > original.indentOf(statement) && moved > support.indentOf(statement);
  const isBelowLaidOut =
    original.indentOf(next) >= original.indentOf(statement) &&
    code.classOf(original.lineFirst(next)) !== TokenClass.Invisible;
  return isInside && isBelowLaidOut ? new Place(moved, next) : undefined;
}

function belongsAbove(line: CommentLine, placer: Placer): boolean {
  const { code, original, support } = placer;
  const { previous, next, nextPlace, indent } = line;
  return (
    indent === original.indentOf(previous) &&
    offsetFromNext(line, placer) > 0 &&
    support.indentOf(previous) > nextPlace.indent &&
    (!code.isStatement(next) || code.role(next) === Role.CaseKeyword)
  );
}

function isOverCloser(line: CommentLine, placer: Placer): boolean {
  const { code, original } = placer;
  const { previous, next, indent } = line;
  return (
    code.role(next) === Role.CloseBlock &&
    offsetFromNext(line, placer) === 0 &&
    previous !== code.parent(next) &&
    original.indentOf(code.statementOf(previous)) > indent
  );
}
