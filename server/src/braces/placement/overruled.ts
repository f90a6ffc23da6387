import { ROOT } from '../../syntax/token-tree.js';
import { wrappableAt } from '../as-typed/wraps.js';
import { NONE } from '../brace-tree.js';
import type { LaidOutLine, Placer } from './line.js';

/** How many parts of a statement are searched for a line that another is nested under. */
const SEARCH_LIMIT = 300;

/** Whether a configured indent decides a line against its author. It does so for the first line of a construct. */
export function isOverruled(line: LaidOutLine, placer: Placer): boolean {
  const { token, sibling, kind, anchor, indent } = line;
  const { support, settings } = placer;
  if (sibling !== NONE || settings.keepTidyLines || support.writer.certaintyOf(kind.indent) !== 'configured') {
    return false;
  }
  const construct = settings.leaveAsTyped === null ? undefined : wrappableAt(support, token, kind);
  if (construct && support.leaves(`wrapped-${construct}`)) return false;
  const isAsConfigured = indent + support.shiftOf(anchor) === placer.placeByStyle(line).indent;
  return !isAsConfigured && !isNested(line, placer);
}

/**
 * Whether the line is one continuation further in than another of its statement, which a width does not forbid:
 *
 *     expect(
 *             first)
 *         .toBe(second);
 */
function isNested({ token, kind, indent, statement }: LaidOutLine, { code, original, settings }: Placer): boolean {
  const width = settings[kind.indent];
  const depth = indent - original.indentOf(statement);
  if (!width || depth <= width || depth % width !== 0) return false;
  let left = SEARCH_LIMIT;
  for (let holder = code.parent(token); holder !== ROOT && holder >= statement; holder = code.parent(holder)) {
    const end = Math.min(code.links.end[holder], code.readableTo + 1);
    for (let part = holder + 1; part < end && left-- > 0; part = Math.max(part + 1, code.links.end[part])) {
      if (original.startsLine(part) && original.indentOf(part) === indent - width) return true;
    }
  }
  return false;
}
