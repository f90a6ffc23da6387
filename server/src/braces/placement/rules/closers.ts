import { ROOT } from '../../../syntax/token-tree.js';
import { NONE } from '../../brace-tree.js';
import { isBlockOpener, Role } from '../../role.js';
import { isExpressionBlock } from '../../statement-parts.js';
import type { CodeLine, Placer, Rules } from '../line.js';
import { anyLine, Place } from '../rule.js';
import { CLOSED_EARLY_RULES } from './closed-early.js';

/** How many tokens are searched for an earlier initializer. */
const PRECEDENT_DISTANCE = 120;

/** For a line that starts with a closing bracket. */
export const CLOSER_RULES: Rules<CodeLine> = [
  ...CLOSED_EARLY_RULES,
  // class A {}
  // }
  { name: 'a brace that closes nothing', fits: ({ parent }) => parent === ROOT, place: () => new Place(0) },
  // Foo foo = first()
  //         .second(
  //                 a
  // );
  {
    name: 'a closer that its author put under the statement',
    fits: (line, placer) => isOutdented(line, placer) && closesOutToStatement(line, placer),
    place: ({ parent }, placer) => placer.under(placer.code.statementOf(parent)).asContinuation(),
  },
  // if (a) {
  // }
  {
    name: 'the end of a block',
    fits: ({ parent }, { code }) => isBlockOpener(code.role(parent)),
    place: ({ parent, token }, placer) => placer.placeBraces(parent, token),
  },
  // send(a,
  //     );
  {
    name: 'a closer that its author laid out',
    fits: ({ token }, placer) => placer.isLaidOut(token),
    place: ({ token, parent }, placer) =>
      placer.placeByAuthor(token, { ...placer.continuations.after(parent), alignWith: parent })?.asContinuation(),
  },
  // int[] a = {            int[] b = {
  //     1,                     2,
  //     };                     }‸
  { name: 'a typed closer follows the initializer above', fits: mayFollowPrecedent, place: likeInitializerAbove },
  // send(a,
  // );
  {
    name: 'a closer under the line of its opener',
    fits: anyLine,
    place: (line, placer) => placer.under(anchorOf(line, placer)).asContinuation(),
  },
];

/** Parameters count from the start of their declaration, even if annotations have pushed its name down. */
function anchorOf({ parent }: CodeLine, { continuations }: Placer): number {
  return continuations.after(parent).anchor;
}

/** Whether the author brought the line back from further in to the column of its statement. */
export function isOutdented({ token, parent, previous }: CodeLine, placer: Placer): boolean {
  const { original, code } = placer;
  const indent = original.indentOf(token);
  return (
    indent < original.indentOf(previous) &&
    indent === original.indentOf(code.statementOf(parent)) &&
    placer.isLaidOut(token)
  );
}

/** Whether the line closes a bracket that was opened further in, and leaves none of its statement's brackets open. */
function closesOutToStatement(line: CodeLine, placer: Placer): boolean {
  const { original, code, support } = placer;
  const { token, parent } = line;
  const isBlock = isBlockOpener(code.role(parent));
  if (token === support.typedCloser || (isBlock && !isExpressionBlock(code, parent))) return false;
  if (original.indentOf(token) === original.indentOf(isBlock ? parent : anchorOf(line, placer))) return false;
  const statement = code.statementOf(parent);
  let outermost = parent;
  while (code.bracketOf(outermost) >= statement) outermost = code.bracketOf(outermost);
  const closer = code.closerOf(outermost);
  return closer !== NONE && original.lineFirst(closer) === original.lineFirst(token);
}

function mayFollowPrecedent({ token, parent }: CodeLine, placer: Placer): boolean {
  const { support, settings, code, original } = placer;
  if (!support.writer.keystroke || !settings.learnStyle || code.role(parent) !== Role.Initializer) return false;
  const indent = original.indentOf(token);
  return !(placer.isLaidOut(token) && indent > 0 && indent === original.indentOf(parent));
}

/** As far in as the `}` of the initializer above, if the rows of both are indented alike. */
function likeInitializerAbove({ parent: opener }: CodeLine, placer: Placer): Place | undefined {
  const { support, code } = placer;
  const offsetFrom = (brace: number, token: number): number => support.indentOf(token) - support.indentOf(brace);
  for (let closer = opener - 1; closer > 0 && opener - closer < PRECEDENT_DISTANCE; closer--) {
    if (code.role(closer) !== Role.CloseInitializer || !support.startsLine(closer)) continue;
    const above = code.parent(closer);
    const rows = offsetFrom(above, above + 1);
    const offset = offsetFrom(above, closer);
    const isAlike = rows === offsetFrom(opener, opener + 1) && offset > 0 && offset <= rows;
    return isAlike ? placer.under(opener).plus(offset).asContinuation() : undefined;
  }
  return undefined;
}
