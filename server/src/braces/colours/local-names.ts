import { spanWithChange, type Span } from '../../text/edit.js';
import type { LazyTree } from '../lazy-tree.js';
import { isDeclaredName, Role } from '../role.js';
import { complete } from '../../util/steps.js';
import { mentionsOf, touchedEnd, type Surroundings } from './affected.js';

/** Some statements, and the names that they declare. */
interface Statements {
  span: Span;
  readonly names: ReadonlySet<number>;
  isEdited: boolean;
}

/**
 * Tells what a change in a block affects further down in it. What a change has removed cannot be read any more, so the
 * first one affects all the rest of the block. Typing on in the same statements affects only the uses of their names.
 */
export class LocalNames {
  private last: Statements | undefined;

  constructor(private readonly tree: LazyTree) {
    tree.syntax.document.addChangeListener((change) => {
      const { last } = this;
      if (last && last.span.start <= change.start && change.oldEnd <= last.span.end) {
        last.span = spanWithChange(last.span, change);
        last.isEdited = true;
      } else {
        this.last = undefined;
      }
    });
  }

  update(changed: Span, around: Surroundings): Span[] {
    const { tree, last } = this;
    const { before, list, isIndexed } = around;
    this.last = undefined;
    if (isIndexed || tree.role(list) === Role.Initializer) return [];

    const { tokens } = tree;
    const first = before === list ? before : tree.links.childToward(list, before);
    const end = touchedEnd(tree, around);
    const names = this.declaredIn(first, end);
    const span = { start: tokens.gapStart(first), end: tokens.start[Math.min(end, tokens.count - 1)] };
    if (names) this.last = { span, names, isEdited: false };

    if (names && last?.isEdited && last.span.start <= changed.start && changed.end <= last.span.end) {
      const oldAndNew = new Set([...last.names, ...names]);
      return oldAndNew.size > 0 ? complete(mentionsOf(tree, oldAndNew, end, tree.end(list), 1)) : [];
    }
    return [{ start: tokens.gapStart(end), end: tokens.gapStart(tree.end(list)) }];
  }

  /** The names that the tokens declare. Nothing if they hold a local type or a case label, which can affect any name. */
  private declaredIn(first: number, end: number): Set<number> | undefined {
    const { tree } = this;
    const names = new Set<number>();
    for (let token = first; token < end; token++) {
      const role = tree.role(token);
      if (role === Role.DeclaredType || role === Role.CaseKeyword) return undefined;
      if (isDeclaredName(role)) names.add(tree.name(token));
    }
    return names;
  }
}
