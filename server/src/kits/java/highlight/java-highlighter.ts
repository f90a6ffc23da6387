import type { PositionsBag } from '../../../highlight/positions-bag.js';
import type { Syntax } from '../../../syntax/syntax.js';
import type { Span } from '../../../text/edit.js';
import type { Colour } from '../../colour.js';
import type { Highlighter } from '../../kit.js';
import { LazyTree } from '../lazy-tree.js';
import { isComment, isQuoted, Kind } from '../kind.js';
import { Resolver } from '../names/resolver.js';
import { stepwise, TOKENS_PER_STEP, type Steps } from '../../../util/steps.js';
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
  /** Where the last painting ended, if it is dear to get there again, as far down in a huge method. */
  private paused: { resolver: Resolver; at: number } | undefined;

  constructor(private readonly syntax: Syntax) {
    this.tree = new LazyTree(syntax);
    this.index = new IndexKeeper(this.tree, this.work);
    this.locals = new LocalNames(this.tree);
    syntax.document.addChangeListener(() => (this.paused = undefined));
  }

  readonly affectedBy = stepwise((changed: Span) => this.findAffected(changed));

  private *findAffected(changed: Span): Steps<Span[]> {
    const { tree } = this;
    yield* this.syntax.reachInSteps(changed.end);
    const around = surroundingsOf(tree, changed);
    // First, since `locals` forgets what it has said, and an edit may drop this work at any step.
    const elsewhere = yield* this.index.update(around);
    const own = {
      start: tree.tokens.start[firstAffected(tree, around)],
      end: tree.tokens.gapStart(touchedEnd(tree, around)),
    };
    return [own, ...this.locals.update(changed, around), ...elsewhere];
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
    const first = next;
    const resumed = this.paused?.at === first ? this.paused.resolver : undefined;
    const resolver = resumed ?? new Resolver(this.tree, this.index.current, first);
    const read = resolver.run(to, (token, _, colour) => {
      paintLexical(token);
      if (colour) bag.addRange(tokens.start[token], tokens.end(token), colour);
    });
    paintLexical(to);
    this.work.resolved += read;
    this.paused = resumed || read - (to - first) > TOKENS_PER_STEP ? { resolver, at: to } : undefined;
  }
}
