import { learnIndentation, Votes, type StyleSample } from '../../../format/habits.js';
import { SCHEMA, type SettingName, type Settings } from '../../../settings/schema.js';
import { Shape } from '../../../syntax/token-store.js';
import { ROOT } from '../../../syntax/token-tree.js';
import { JavaTree, NONE } from '../java-tree.js';
import { isTrivia, Kind } from '../kind.js';
import { isBlockOpener, isCloser, Role } from '../role.js';
import { Continuations, WRAP, type WrapKind } from './continuation.js';
import { DocumentGeometry } from './java-format-support.js';
import { spacingRuleBefore, type SpaceSetting } from './spacing-rules.js';

const WIDEST_CONTINUATION = 16;

export function learnJavaStyle(sample: StyleSample): Partial<Settings> {
  const java = new JavaTree(sample.syntax);
  const indentation = learnIndentation(sample, (item) => {
    const opener = java.parent(item);
    const role = java.role(opener);
    const isPlainBlock = role === Role.TypeBody || role === Role.MethodBody || role === Role.Block;
    return isPlainBlock && java.isStatement(item) ? java.itemOf(opener) : ROOT;
  });
  const reader = new HabitReader(java, sample.tabWidth ?? indentation.tabWidth ?? 4);
  for (const { first, end } of sample.runs) reader.read(first, end);
  return { ...reader.habits(), ...indentation };
}

/** What one continuation line shows: its offset from its anchor's line, and whether it is aligned. */
interface WrapSample {
  readonly kind: WrapKind;
  readonly offset: number;
  readonly aligned: boolean | undefined;
}

class HabitReader {
  private readonly geometry: DocumentGeometry;
  private readonly continuations: Continuations;
  private readonly votes = new Map<SettingName, Votes<number | boolean>>();
  private readonly wraps = new Map<number, WrapSample>();

  constructor(
    private readonly java: JavaTree,
    tabWidth: number,
  ) {
    this.geometry = new DocumentGeometry(java, tabWidth);
    this.continuations = new Continuations(java, this.geometry);
  }

  read(first: number, end: number): void {
    const { breaks } = this.java.tokens;
    for (let line = first; line < end;) {
      let next = line + 1;
      while (next < end && breaks[next] === 0) next++;
      if (breaks[line] > 0) this.readLineStart(line);
      this.readSpaces(line + 1, next);
      line = next;
    }
  }

  habits(): Partial<Settings> {
    return Object.fromEntries([...this.votes].map(([name, votes]) => [name, votes.habit()]));
  }

  private vote(name: SettingName, value: number | boolean): void {
    let votes = this.votes.get(name);
    if (!votes) this.votes.set(name, (votes = new Votes()));
    votes.add(value);
    const { follows } = SCHEMA[name];
    if (follows) this.vote(follows as SettingName, value);
  }

  /** A line that lacks a space on which everybody agrees is sloppy, and teaches nothing. */
  private readSpaces(first: number, end: number): void {
    const { java } = this;
    const { blanks, shape, kind } = java.tokens;
    const samples: number[] = [];
    let isSloppy = false;
    for (let token = first; token < end; token++) {
      const space = spacingRuleBefore(java, token)?.space;
      if (space === true)
        isSloppy ||= blanks[token] === 0 && !isArithmetic(kind[token]) && !isArithmetic(kind[token - 1]);
      else if (typeof space === 'string' && blanks[token] <= 1 && !(shape[token] & Shape.InnerTab)) samples.push(token);
      if (kind[token] === Kind.LeftBrace) this.readBrace(token);
    }
    for (const token of samples) {
      const setting = spacingRuleBefore(java, token)?.space as SpaceSetting;
      // Where the default is to leave the gap alone, tidying a line must not turn it into a new sample.
      if (!isSloppy || SCHEMA[setting].default === null) this.vote(setting, blanks[token] > 0);
    }
  }

  private readBrace(brace: number): void {
    const { java, geometry } = this;
    const role = java.role(brace);
    const isPlainBlock = role === Role.TypeBody || role === Role.MethodBody || role === Role.Block;
    if (isPlainBlock && !java.isItem(brace) && geometry.startsLine(brace + 1))
      this.vote('openUpWithNextLineBraces', geometry.startsLine(brace));
  }

  private readLineStart(token: number): void {
    const { java, geometry } = this;
    const role = java.role(token);
    const parent = java.parent(token);
    if (parent === ROOT || isTrivia(java.kind(token)) || isCloser(role)) return;
    if (isBlockOpener(role)) return this.readBrace(token);
    if (role === Role.CaseKeyword) {
      const offset = geometry.indentOf(token) - geometry.indentOf(java.previousPart(parent));
      if (offset >= 0 && geometry.indentOf(token) > 0) this.vote('indentCaseLabels', offset > 0);
    }
    const startsClause =
      role === Role.HeaderKeyword || java.kind(token) === Kind.Else || java.kind(token) === Kind.Finally;
    if (!java.isStatement(token) && !startsClause && !java.endsAnnotation(java.previousCode(token)))
      this.readContinuation(token);
  }

  private readContinuation(token: number): void {
    const { geometry } = this;
    const { kind, anchor, alignWith, sibling } = this.continuations.of(token);
    const indent = geometry.indentOf(token);
    const offset = indent - geometry.indentOf(anchor);
    const aligned = alignWith === NONE ? undefined : indent === geometry.columnOf(alignWith);
    const sample = sibling === NONE ? { kind, offset, aligned } : this.wraps.get(sibling);
    if (!sample || sample.offset <= 0 || (sibling !== NONE && indent !== geometry.indentOf(sibling))) return;
    this.wraps.set(token, sample);
    if (sample.kind.align && sample.aligned !== undefined) this.vote(sample.kind.align, sample.aligned);
    if (!sample.aligned && sample.offset <= WIDEST_CONTINUATION && kind !== WRAP.other)
      this.vote(sample.kind.indent, sample.offset);
  }
}

/** `i+1` is common in careful code too. */
function isArithmetic(kind: Kind): boolean {
  return kind === Kind.Sign || kind === Kind.Star || kind === Kind.OtherOperator;
}
