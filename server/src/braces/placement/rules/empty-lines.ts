import { NONE } from '../../brace-tree.js';
import { isBlockOpener, Role } from '../../role.js';
import { endsStatement, isBareClause, takesBracelessBody } from '../../statement-parts.js';
import { underClause } from '../clauses.js';
import type { EmptyLine, Placer, Rules } from '../line.js';
import { anyLine, Place } from '../rule.js';
import { afterAnnotation } from './parts.js';

/** For a line that has no code yet: a guess from the code before it, which the first typed token may correct. */
export const EMPTY_LINE_RULES: Rules<EmptyLine> = [
  // // Copyright
  // ‸
  { name: 'before any code', fits: ({ previous }) => previous < 0, place: () => new Place(0) },
  // void f() {
  //     ‸
  {
    name: 'at the start of a block',
    fits: ({ previous }, { code }) => isBlockOpener(code.role(previous)),
    place: ({ previous, next }, placer) => placer.placeInBlock(previous, next, true),
  },
  // go();
  // ‸
  {
    name: 'after a statement',
    fits: ({ previous }, { code }) => endsStatement(code, previous),
    place: afterStatement,
  },
  // if (a)
  //     ‸
  {
    name: 'after a header',
    fits: ({ previous }, { code }) => code.role(previous) === Role.CloseHeader || isBareClause(code, previous),
    place: afterHeader,
  },
  // @Override
  // ‸
  {
    name: 'after an annotation or modifier',
    fits: ({ previous }, { code }) =>
      code.role(previous) === Role.Modifier ||
      (code.endsAnnotation(previous) && code.role(code.bracketOf(code.headOf(previous))) !== Role.Initializer),
    place: ({ previous }, placer) => afterAnnotation(placer, placer.code.itemOf(placer.code.headOf(previous)), NONE),
  },
  // send(a,
  //         ‸
  {
    name: 'in an unfinished statement',
    fits: anyLine,
    place: ({ previous }, placer) => placer.placeByStyle(placer.continuations.after(previous)).asContinuation(),
  },
];

/** After `case 1 -> go();` comes the next label, and after `case 1:` a statement. */
function afterStatement({ previous, next }: EmptyLine, placer: Placer): Place {
  const { code } = placer;
  const part = code.headOf(previous);
  const endsCase = code.role(code.statementOf(part)) === Role.CaseKeyword && code.role(previous) !== Role.LabelColon;
  return placer.placeInBlock(code.blockOf(part), next, endsCase);
}

/** After `catch (E e)` only a brace can come, which stands under it. */
function afterHeader({ previous }: EmptyLine, placer: Placer): Place {
  const { code } = placer;
  const part = code.headOf(previous);
  const keyword = code.role(previous) === Role.CloseHeader ? code.previousCode(part) : previous;
  const clause = underClause(placer, part);
  return takesBracelessBody(code.classOf(keyword)) ? clause.plus(placer.step, 'indentSize') : clause;
}
