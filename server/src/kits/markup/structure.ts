import { END_OF_TEXT } from '../../syntax/language.js';
import type { StructurePass } from '../../syntax/structure-pass.js';
import { Flag } from '../../syntax/token-store.js';
import { ROOT } from '../../syntax/token-tree.js';
import { MAX_NESTING, tooDeepError } from '../../util/limits.js';
import { htmlElement, Trait } from './html-elements.js';
import { isInTag, isTagEnd, Kind, Role, type Dialect } from './tokens.js';

/** Nests the tokens by their tags. Its only state is the open elements, so it can resume at any token. */
export class MarkupParser {
  /** The start tags of the open elements, then the end tag that is being read, if any. */
  private readonly open: number[] = [];
  /** For each of those, the hash of its name and its traits. */
  private readonly names: number[] = [];
  private readonly traits: number[] = [];
  private depth = 0;
  private readonly html: boolean;

  constructor(
    private readonly pass: StructurePass,
    dialect: Dialect,
  ) {
    this.html = dialect === 'html';
  }

  parse(): void {
    const { pass } = this;
    const { resumeAt } = pass;
    this.openAncestors(resumeAt);
    let inTag = false;
    for (let token = resumeAt; ; token++) {
      const kind = pass.kindAt(token);
      if (inTag && !isInTag(kind)) this.finishTag(false);
      if (kind === END_OF_TEXT) return pass.assign(token, Role.None, 0, 0);

      let role = Role.None;
      // Where the pass resumes, the stack was rebuilt from the tree, so the implied end tags are already applied.
      if (kind === Kind.StartTag && this.html && token > resumeAt) this.endImplied(token);
      else if (kind === Kind.EndTag && this.unwindTo(token)) role = Role.Closing;
      else if (kind === Kind.SelfClose && this.canSelfClose()) role = Role.Closing;
      if (kind === Kind.StartTag && this.traitsOf(token) & Trait.Void) role = Role.Void;
      if (kind === Kind.StartTag && this.depth >= MAX_NESTING) throw tooDeepError();

      pass.checkpoint(token, this.depth);
      pass.assign(token, role, this.depth, kind === Kind.StartTag || kind === Kind.Directive ? Flag.Item : 0);
      inTag = kind === Kind.StartTag || kind === Kind.EndTag;
      if (inTag) this.push(token);
      else if (isTagEnd(kind)) this.finishTag(role === Role.Closing);
      else inTag = isInTag(kind);
    }
  }

  private openAncestors(token: number): void {
    if (token === 0) return;
    const { parent } = this.pass.tree;
    const ancestors: number[] = [];
    for (let tag = parent[token]; tag !== ROOT; tag = parent[tag]) ancestors.push(tag);
    for (const tag of ancestors.reverse()) this.push(tag);
  }

  private traitsOf(tag: number): number {
    return this.html ? htmlElement(this.pass.tokens.value[tag]).traits : 0;
  }

  private push(tag: number): void {
    this.open[this.depth] = tag;
    this.names[this.depth] = this.pass.tokens.value[tag];
    this.traits[this.depth++] = this.traitsOf(tag);
  }

  private finishTag(selfClosed: boolean): void {
    const { kind, role } = this.pass.tokens;
    const tag = this.open[this.depth - 1];
    if (kind[tag] === Kind.EndTag) this.depth -= role[tag] === Role.Closing ? 2 : 1;
    else if (selfClosed || role[tag] === Role.Void) this.depth--;
  }

  /** `<div/>` counts as closed, although a browser ignores the slash. `<script/>` does not: what follows is script. */
  private canSelfClose(): boolean {
    const top = this.depth - 1;
    return this.pass.tokens.kind[this.open[top]] === Kind.StartTag && !(this.traits[top] & Trait.Verbatim);
  }

  /** Ends the elements inside the one that `endTag` names, and says whether that one is open. */
  private unwindTo(endTag: number): boolean {
    const name = this.pass.tokens.value[endTag];
    const barriers = this.traitsOf(endTag) & Trait.Verbatim ? Trait.Verbatim | Trait.Scope : Trait.Verbatim;
    for (let level = this.depth - 1; level >= 0; level--) {
      if (this.names[level] === name) {
        this.depth = level + 1;
        return true;
      }
      if (this.traits[level] & barriers) break;
    }
    return false;
  }

  /** Ends the elements whose end tags HTML implies before `startTag`. */
  private endImplied(startTag: number): void {
    const { ends, traits } = htmlElement(this.pass.tokens.value[startTag]);
    if (ends.length === 0) return;
    const passable = traits & Trait.Inline ? Trait.Inline : Trait.Inline | Trait.OptionalEnd;
    for (let level = this.depth - 1; level >= 0; level--) {
      const open = this.traits[level];
      if (ends.includes(this.names[level])) this.depth = level;
      else if (traits & Trait.TablePart ? open & (Trait.Scope | Trait.Verbatim) : !(open & passable)) return;
    }
  }
}
