import type { PositionsBag } from '../../highlight/positions-bag.js';
import type { Syntax } from '../../syntax/syntax.js';
import type { Span } from '../../text/edit.js';
import { colour, type Colour } from '../../highlight/colour.js';
import type { Highlighter } from '../../highlight/highlighter.js';
import type { NameResolver, Naming } from '../names/naming.js';
import { visitString } from '../names/template-code.js';
import { Role } from '../role.js';
import type { LazyTree } from '../lazy-tree.js';
import { stepwise, TOKENS_PER_STEP, type Steps } from '../../util/steps.js';
import { firstAffected, surroundingsOf, touchedEnd } from './affected.js';
import { IndexKeeper } from './index-keeper.js';
import { paintInsideComment, paintInsideLiteral } from './inside-token.js';
import { LocalNames } from './local-names.js';
import { DOCUMENTATION, KEYWORD, STRING, type Palette } from './palette.js';

/** Paints lexical classes, resolved names, and over those the insides of literals and comments. */
export class BraceHighlighter implements Highlighter {
  /** Running totals, by which tests hold the cost of an edit: readings of the file's index, and tokens resolved. */
  readonly work = { indexed: 0, resolved: 0 };
  private readonly syntax: Syntax;
  private readonly index: IndexKeeper;
  private readonly locals: LocalNames;
  /** Where the last painting ended, if it is dear to get there again, as far down in a huge method. */
  private paused: { resolver: NameResolver; at: number } | undefined;

  constructor(
    private readonly tree: LazyTree,
    private readonly palette: Palette,
    private readonly naming: Naming,
  ) {
    const syntax = (this.syntax = tree.syntax);
    this.index = new IndexKeeper(this.tree, naming, this.work);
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
    const { syntax, palette, tree } = this;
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
        const kind = tokens.kind[next];
        const colour = palette.colourOf(kind, tokens.role[next]);
        if (!colour) continue;
        if (colour === STRING && tree.lexicon.strings) {
          this.paintTemplates(next, resolver, bag);
          continue;
        }
        origin = tokens.start[next];
        bag.addRange(origin, tokens.end(next), colour);
        if (colour === STRING) paintInsideLiteral(syntax.textOf(next), palette.partsOf(kind), paintPart);
        else if (tree.isTrivia(next)) paintInsideComment(syntax.textOf(next), colour === DOCUMENTATION, paintPart);
      }
    };
    const first = next;
    const resumed = this.paused?.at === first ? this.paused.resolver : undefined;
    const resolver = resumed ?? this.naming.resolver(tree, this.index.current, first);
    const read = resolver.run(to, (token, _, colour) => {
      paintLexical(token);
      if (colour) bag.addRange(tokens.start[token], tokens.end(token), colour);
    });
    paintLexical(to);
    this.work.resolved += read;
    this.paused = resumed || read - (to - first) > TOKENS_PER_STEP ? { resolver, at: to } : undefined;
  }

  private paintTemplates(token: number, resolver: NameResolver, bag: PositionsBag): void {
    const { palette } = this;
    visitString(this.tree, token, {
      text(origin, text, kind) {
        bag.addRange(origin, origin + text.length, STRING);
        paintInsideLiteral(text, palette.partsOf(kind), (start, end, part) =>
          bag.addRange(origin + start, origin + end, part),
        );
      },
      sign: (start, end) => bag.addRange(start, end, KEYWORD),
      name(start, text, role, isQualified) {
        const meaning = resolver.inTemplate?.(token, text, role, isQualified);
        if (meaning) bag.addRange(start, start + text.length, colour(meaning.kind, meaning.modifiers));
      },
      token(start, end, kind) {
        const lexical = palette.colourOf(kind, Role.Error);
        if (lexical) bag.addRange(start, end, lexical);
      },
    });
  }
}
