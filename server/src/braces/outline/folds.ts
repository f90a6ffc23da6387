import { Shape } from '../../syntax/token-store.js';
import type { Fold } from '../../syntax/outline.js';
import { NONE } from '../brace-tree.js';
import { isTriviaClass, TokenClass } from '../token-class.js';
import type { LazyTree } from '../lazy-tree.js';
import { isOpener, Role } from '../role.js';
import { endsStep, type Steps } from '../../util/steps.js';

const EDITOR_FOLD = /<\s*(?:editor-fold((?:\s+\w+="[^"\r\n]*"){0,8})|(\/)editor-fold)\s*>/;
const DESCRIPTION = /\sdesc="([^"]*)"/;
const REGION = /^\/\/\s*#?(end)?region(?:\s+(.*))?$/;

/** Braces, list literals, strings, comments, runs of line comments and of imports, and marked regions. */
export function findFolds(tree: LazyTree): Steps<Fold[]> {
  tree.syntax.parseTo();
  return new FoldFinder(tree).find();
}

class FoldFinder {
  private readonly folds: Fold[] = [];
  private readonly editorFolds: Fold[] = [];
  private readonly regions: Fold[] = [];
  /** The run of line comments that the next one may join. */
  private comments: Fold | undefined;
  private imports: Fold | undefined;

  constructor(private readonly tree: LazyTree) {}

  *find(): Steps<Fold[]> {
    const { tree, folds } = this;
    const { tokens } = tree;
    const { importKeyword } = tree.lexicon;
    for (let token = 0; token < tokens.count; token++) {
      const kind = tree.kind(token);
      const tokenClass = tree.classes[kind];
      if (isTriviaClass(tokenClass) && tokenClass !== TokenClass.Invisible) this.comment(token, kind);
      else if (tokenClass === TokenClass.LeftBrace || tree.role(token) === Role.Initializer) this.braces(token);
      else if (tokenClass === TokenClass.TextBlock) folds.push({ ...tree.span(token), keepsLastLine: true });
      else if (kind === importKeyword && tree.isStatement(token)) this.import(token);
      if (kind !== importKeyword && tree.isStatement(token)) this.imports = undefined;
      if (endsStep(token)) yield;
    }
    const { document } = tree.syntax;
    const tall: Fold[] = [];
    for (let i = 0; i < folds.length; i++) {
      if (document.lineAt(folds[i].start) < document.lineAt(folds[i].end)) tall.push(folds[i]);
      if (endsStep(i)) yield;
    }
    return tall.sort((a, b) => a.start - b.start);
  }

  private braces(opener: number): void {
    const { tree } = this;
    if (!isOpener(tree.role(opener))) return;
    const closer = tree.closerOf(opener);
    const last = closer === NONE ? tree.bracketEnd(opener) - 1 : closer;
    this.folds.push({ start: tree.tokens.start[opener], end: tree.tokens.end(last), keepsLastLine: closer !== NONE });
  }

  private import(token: number): void {
    const { tree } = this;
    if (!this.imports) this.folds.push((this.imports = { ...tree.span(token), kind: 'imports' }));
    this.imports.end = tree.tokens.end(tree.end(token) - 1);
  }

  private comment(token: number, kind: number): void {
    const { tree, comments } = this;
    const { tokens } = tree;
    const fold: Fold = { ...tree.span(token), kind: 'comment' };
    const isMarker = this.marker(tree.syntax.textOf(token), fold.start);
    this.comments = undefined;
    if (tree.classOf(token) === TokenClass.BlockComment) {
      if (tokens.shape[token] & Shape.Multiline) this.folds.push(fold);
    } else if (!isMarker && tokens.startsLine(token)) {
      const joins = comments && tree.kind(token - 1) === kind && comments.end === tokens.gapStart(token);
      if (joins && tokens.breaks[token] === 1) (this.comments = comments).end = fold.end;
      else this.folds.push((this.comments = fold));
    }
  }

  /** Opens or closes a region if the comment says so. One that is never closed makes no fold. */
  private marker(text: string, start: number): boolean {
    const tag = text.includes('editor-fold') && EDITOR_FOLD.exec(text);
    if (tag) {
      if (tag[2]) this.close(this.editorFolds, start + tag.index + tag[0].length);
      else this.editorFolds.push(region(start, DESCRIPTION.exec(tag[1])?.[1]));
      return true;
    }
    const word = REGION.exec(text);
    if (word?.[1]) this.close(this.regions, start + text.length);
    else if (word) this.regions.push(region(start, word[2]));
    return word !== null;
  }

  private close(open: Fold[], end: number): void {
    const fold = open.pop();
    if (fold) this.folds.push({ ...fold, end });
  }
}

function region(start: number, description: string | undefined): Fold {
  return { start, end: start, kind: 'region', ...(description && { description }) };
}
