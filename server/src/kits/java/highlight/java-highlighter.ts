import type { PositionsBag } from '../../../highlight/positions-bag.js';
import type { Syntax } from '../../../syntax/syntax.js';
import type { Span } from '../../../text/edit.js';
import type { Colour } from '../../colour.js';
import type { Highlighter } from '../../kit.js';
import { LazyTree } from '../lazy-tree.js';
import { isComment, isQuoted, Kind } from '../kind.js';
import { resolveNames } from '../names/resolver.js';
import { firstAffected, surroundingsOf, touchedEnd } from './affected.js';
import { IndexKeeper } from './index-keeper.js';
import { paintInsideComment, paintInsideLiteral } from './inside-literal.js';
import { lexicalColour } from './lexical.js';
import { LocalNames } from './local-names.js';

/** Paints lexical classes, resolved names, and over those the insides of literals and comments. */
export class JavaHighlighter implements Highlighter {
  /** Running totals, by which tests hold the cost of an edit: readings of the file's index, and tokens resolved. */
  readonly work = { indexed: 0, resolved: 0 };
  private readonly tree: LazyTree;
  private readonly index: IndexKeeper;
  private readonly locals: LocalNames;

  constructor(private readonly syntax: Syntax) {
    this.tree = new LazyTree(syntax);
    this.index = new IndexKeeper(this.tree, this.work);
    this.locals = new LocalNames(this.tree);
  }

  affectedBy(changed: Span): Span[] {
    const { tree } = this;
    const around = surroundingsOf(tree, changed);
    const own = {
      start: tree.tokens.start[firstAffected(tree, around)],
      end: tree.tokens.gapStart(touchedEnd(tree, around)),
    };
    return [own, ...this.locals.update(changed, around), ...this.index.update(around)];
  }

  paint(span: Span, bag: PositionsBag): void {
    const { syntax } = this;
    const { tokens } = syntax;
    const to = syntax.tokenAt(span.end - 1) + 1;
    let next = tokens.indexAt(span.start);
    if (next < 0 || tokens.end(next) <= span.start) next++;
    if (next >= to) return;

    let origin = 0;
    const paintPart = (start: number, end: number, colour: Colour): void =>
      bag.addRange(origin + start, origin + end, colour);
    // The layers go into the bag together, token by token, because it is fastest in ascending order.
    const paintLexical = (end: number): void => {
      for (; next < end; next++) {
        const kind: Kind = tokens.kind[next];
        const colour = lexicalColour(kind, tokens.role[next]);
        if (!colour) continue;
        origin = tokens.start[next];
        bag.addRange(origin, tokens.end(next), colour);
        if (isComment(kind)) paintInsideComment(syntax.textOf(next), kind, paintPart);
        else if (isQuoted(kind)) paintInsideLiteral(syntax.textOf(next), paintPart);
      }
    };
    this.work.resolved += resolveNames(this.tree, this.index.current, next, to, (token, _, colour) => {
      paintLexical(token);
      if (colour) bag.addRange(tokens.start[token], tokens.end(token), colour);
    });
    paintLexical(to);
  }
}
