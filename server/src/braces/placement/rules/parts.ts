import { ROOT } from '../../../syntax/token-tree.js';
import { NONE } from '../../brace-tree.js';
import { isBlockOpener, Role } from '../../role.js';
import { splitsDeclarationHead, startsClause } from '../../statement-parts.js';
import { TokenClass } from '../../token-class.js';
import { underClause } from '../clauses.js';
import type { CodeLine, Placer, Rules } from '../line.js';
import { anyLine, Place } from '../rule.js';
import { isOutdented } from './closers.js';
import { endsTypedChain, pushedIn } from './by-style.js';
import { CLOSED_EARLY_RULES } from './closed-early.js';

/** How many tokens of a statement `plainlyStays` looks back over. */
const LONGEST_QUICK_CHECK = 120;

const CLOSED_AT_MARGIN = /[\r\n]["']{3}$/;

/** For a line that starts in the middle of a statement, with anything but a closing bracket. */
export const PART_RULES: Rules<CodeLine> = [
  ...CLOSED_EARLY_RULES,
  // class A {}
  // // the end            (a last comment takes the place of the end of the text)
  { name: 'outside any statement', fits: ({ parent }) => parent === ROOT, place: () => new Place(0) },
  // RED
  // , GREEN
  {
    name: 'a comma between members',
    fits: ({ token, parent }, { code }) => isBlockOpener(code.role(parent)) && code.isInBracket(token),
    place: ({ token, parent }, placer) => placer.placeInBlock(parent, token),
  },
  //     String page =
  // """
  {
    name: 'a text block that its author put at the margin',
    fits: isTextBlockAtMargin,
    place: () => new Place(0),
  },
  // Runnable r = () ->
  //         {
  {
    name: 'the brace of an expression that its author laid out',
    fits: (line, placer) => isOpeningBrace(line, placer) && opensValue(line, placer) && placer.isLaidOut(line.token),
    place: ({ token }, placer) => placer.placeByAuthor(token, placer.continuations.of(token)),
  },
  // int[] a =
  // {
  {
    name: 'the brace of an initializer',
    fits: (line, placer) => isOpeningBrace(line, placer) && placer.code.role(line.token) === Role.Initializer,
    place: ({ token }, placer) => placer.under(placer.continuations.of(token).anchor),
  },
  // void f()
  // {
  {
    name: 'the brace of a block',
    fits: isOpeningBrace,
    place: ({ token }, placer) => placer.placeBraces(token, token),
  },
  // else
  //     if (b) go();
  {
    name: 'an if on the line after its else',
    fits: isIndentedElseIf,
    place: ({ token }, placer) => underClause(placer, token).plus(placer.step, 'indentSize'),
  },
  // }
  // else {
  {
    name: 'a clause under its statement',
    fits: ({ token }, { code }) => startsClause(code, token),
    place: ({ token }, placer) => underClause(placer, token),
  },
  // @Query(name = "to")
  //         String to,
  {
    name: 'a parameter that its author wrapped after its annotation',
    fits: (line, placer) => followsAnnotation(line, placer) && isWrappedParameter(line, placer),
    place: placeWrappedParameter,
  },
  // @Override
  // void f()
  {
    name: 'under its annotation',
    fits: followsAnnotation,
    place: ({ token, parent }, placer) => afterAnnotation(placer, parent, token),
  },
  // public static <T>
  // T first(List<T> all)
  {
    name: 'the head of a declaration that its author split',
    fits: isFlushDeclarationHead,
    place: ({ token }, placer) => placer.under(placer.code.statementOf(token)),
  },
  // expect(
  //         first)
  //         .toBe(second);‸
  {
    name: 'pushed in by the chain that was just typed',
    fits: (_, placer) => endsTypedChain(placer),
    place: ({ token }, placer) => pushedIn(token, placer)?.asContinuation(),
  },
  // send(a,
  //      b);
  {
    name: 'a continuation that its author laid out',
    fits: ({ token }, placer) => placer.isLaidOut(token),
    place: ({ token }, placer) =>
      (plainlyStays(placer, token) ?? placer.placeByAuthor(token, placer.continuations.of(token)))?.asContinuation(),
  },
  // public final
  // class Ledger {
  {
    name: 'under its line of modifiers',
    fits: ({ token, previous }, { code }) => code.role(previous) === Role.Modifier && !code.isInBracket(token),
    place: ({ parent }, placer) => afterAnnotation(placer, parent, NONE),
  },
  // order.soup()
  //         .tea()
  // ;
  {
    name: 'a semicolon that its author put under the statement',
    fits: (line, placer) => placer.code.role(line.token) === Role.Semicolon && isOutdented(line, placer),
    place: ({ token }, placer) => placer.under(placer.code.statementOf(token)),
  },
  // send(a,
  //         b);
  {
    name: 'a continuation',
    fits: anyLine,
    place: ({ token }, placer) => placer.placeByStyle(placer.continuations.of(token)).asContinuation(),
  },
];

function isOpeningBrace({ token }: CodeLine, { code }: Placer): boolean {
  return code.classOf(token) === TokenClass.LeftBrace && !code.isItem(token);
}

function opensValue({ token }: CodeLine, { code }: Placer): boolean {
  const role = code.role(token);
  return role === Role.Initializer || role === Role.LambdaBody || role === Role.AnonymousBody;
}

function isTextBlockAtMargin({ token }: CodeLine, placer: Placer): boolean {
  const { code, original, support } = placer;
  if (code.classOf(token) !== TokenClass.TextBlock || original.indentOf(token) > 0) return false;
  const statement = code.statementOf(token);
  // Any other statement at the margin may have lost its indentation, and then so has the text block.
  const isTopLevel = code.parent(statement) === ROOT && CLOSED_AT_MARGIN.test(support.imageOf(token));
  return (original.indentOf(statement) > 0 || isTopLevel) && placer.isLaidOut(token);
}

/** Whether the line comes after an annotation, even one that lacks its `)` so far. */
function followsAnnotation({ token, previous }: CodeLine, { code }: Placer): boolean {
  if (code.isInBracket(token)) return false;
  return code.endsAnnotation(previous) || code.role(code.previousPart(token)) === Role.AnnotationArguments;
}

function isWrappedParameter({ token, parent: item }: CodeLine, placer: Placer): boolean {
  const { code, original } = placer;
  return !code.isStatement(item) && original.indentOf(token) > original.indentOf(item) && placer.isLaidOut(token);
}

function placeWrappedParameter({ token, parent }: CodeLine, placer: Placer): Place | undefined {
  const line = { ...placer.continuations.of(token), anchor: parent };
  // Another width of continuation lines does not undo the wrap.
  const place = placer.placeByAuthor(token, line) ?? (placer.hasConfiguredContinuation && placer.placeByStyle(line));
  return place ? place.asContinuation() : undefined;
}

/** Whether it is an `if` on the line after its `else`, and its author has not put it under that `else`. */
function isIndentedElseIf({ token, previous }: CodeLine, placer: Placer): boolean {
  const { code, original } = placer;
  if (code.classOf(token) !== TokenClass.If || !startsClause(code, token)) return false;
  const indent = original.indentOf(token);
  return !(placer.isLaidOut(token) && indent > 0 && indent === original.indentOf(previous));
}

function isFlushDeclarationHead({ token, parent, previous }: CodeLine, placer: Placer): boolean {
  const { code, original } = placer;
  return (
    code.isStatement(parent) &&
    splitsDeclarationHead(code, token, previous) &&
    placer.isLaidOut(token) &&
    original.indentOf(token) === original.indentOf(code.statementOf(token))
  );
}

/** Under the annotation or modifier that `item` starts with. `token` starts the line, or is `NONE` for an empty one. */
export function afterAnnotation(placer: Placer, item: number, token: number): Place {
  if (placer.code.isStatement(item) || placer.support.startsLine(item)) return placer.under(item);
  const continuation = { ...placer.continuations.of(item), alignWith: item };
  const byAuthor = token !== NONE && placer.isLaidOut(token) ? placer.placeByAuthor(token, continuation) : undefined;
  return (byAuthor ?? placer.placeByStyle(continuation)).asContinuation();
}

/** What `placeByAuthor` says of most lines, sooner: one that is whole levels in stays if nothing above it has moved. */
function plainlyStays(placer: Placer, token: number): Place | undefined {
  const { support, original } = placer;
  const statement = placer.code.statementOf(token);
  const first = original.lineFirst(statement);
  if (placer.hasConfiguredContinuation || first < support.first || token - first > LONGEST_QUICK_CHECK) {
    return undefined;
  }
  const depth = original.indentOf(token) - original.indentOf(statement);
  const stays = depth > 0 && depth % placer.step === 0 && support.changedFrom(first, token) === token;
  return stays ? new Place(original.indentOf(token), statement) : undefined;
}
