import { isCloser, isOpener, ItemFlag, Role } from '../../../braces/role.js';
import type { Syntax } from '../../../syntax/syntax.js';
import type { TokenStore } from '../../../syntax/token-store.js';
import { partitionPoint } from '../../../util/partition-point.js';
import { isTrivia } from '../kind.js';
import { Binding, bindingOfOperator } from './binding.js';

const ENDING_ROLES = [
  Role.EndOfText,
  Role.Error,
  Role.TernaryColon,
  Role.Arrow,
  Role.Comma,
  Role.TypeArgumentComma,
  Role.Semicolon,
  Role.HeaderSemicolon,
  Role.ForEachColon,
  Role.LabelColon,
];

const BINDING_OF_ROLE = Uint8Array.from({ length: Role.Count }, (_, role) => {
  if (isCloser(role) || ENDING_ROLES.includes(role)) return Binding.End;
  if (role === Role.Assign) return Binding.Assignment;
  return role === Role.TernaryQuestion ? Binding.Conditional : Binding.Operand;
});

/** Room to look past the end of the text. */
const SLACK = 4;

/** Positions whose length in the document was compared with `limit`. */
export interface Measured {
  readonly start: number;
  readonly end: number;
  readonly limit: number;
}

/** The tokens of a file without its comments. A position is an index into these arrays. */
export class Code {
  readonly tokens: TokenStore;
  readonly text: string;
  /** The token at each position. */
  readonly token: Int32Array;
  readonly kind: Uint8Array;
  readonly role: Uint8Array;
  readonly binding: Uint8Array;
  /** The next position, or for an opening bracket the one after its closer. */
  readonly next: Int32Array;
  /** The position of the end of the text. */
  readonly end: number;
  /** Those that other whitespace could bring to the other side of their limit. */
  readonly measured: Measured[] = [];

  constructor(private readonly syntax: Syntax) {
    syntax.parseTo();
    this.tokens = syntax.tokens;
    this.text = syntax.document.getText();
    const size = this.tokens.count + SLACK;
    // One allocation for two arrays of four bytes an entry, and three of one.
    const buffer = new ArrayBuffer(11 * size);
    this.token = new Int32Array(buffer, 0, size);
    this.next = new Int32Array(buffer, 4 * size, size);
    this.kind = new Uint8Array(buffer, 8 * size, size);
    this.role = new Uint8Array(buffer, 9 * size, size);
    this.binding = new Uint8Array(buffer, 10 * size, size);
    this.end = this.gather() - 1;
  }

  textAt(at: number): string {
    const token = this.token[at];
    return this.text.slice(this.tokens.start[token], this.tokens.end(token));
  }

  firstCharacter(at: number): string {
    return this.text[this.tokens.start[this.token[at]]];
  }

  /** How many characters the positions from `start` up to `end` take up in the document. Only `limit` of them matter. */
  sourceLength(start: number, end: number, limit: number): number {
    if (end - start > 1 && end - start < limit) this.measured.push({ start, end, limit });
    return this.tokens.end(this.token[end - 1]) - this.tokens.start[this.token[start]];
  }

  /** The position after the statement or member that starts at `at`, however broken it is. */
  itemEnd(at: number): number {
    const end = this.syntax.tree.end[this.token[at]];
    return partitionPoint(this.end, (position) => this.token[position] < end);
  }

  startsStatement(at: number): boolean {
    return (this.tokens.flags[this.token[at]] & ItemFlag.Statement) !== 0;
  }

  private gather(): number {
    const { token: tokenAt, kind: kindAt, role: roleAt, binding, next } = this;
    const { count, kind, role, flags } = this.tokens;
    const { parent } = this.syntax.tree;
    const openers: number[] = [];
    let at = 0;
    for (let token = 0; token < count; token++) {
      if (isTrivia(kind[token])) continue;
      const ownRole: Role = role[token];
      tokenAt[at] = token;
      kindAt[at] = kind[token];
      roleAt[at] = ownRole;
      next[at] = at + 1;
      if (flags[token] & ItemFlag.Statement) binding[at] = Binding.End;
      else if (ownRole === Role.Binary || ownRole === Role.Keyword) {
        binding[at] = bindingOfOperator(this.tokens, token, this.text[this.tokens.start[token]]);
      } else binding[at] = BINDING_OF_ROLE[ownRole];
      if (isOpener(ownRole)) openers.push(at);
      if (isCloser(ownRole)) {
        // Brackets that were never closed are passed over.
        let opener = openers.pop();
        while (opener !== undefined && tokenAt[opener] > parent[token]) opener = openers.pop();
        if (opener !== undefined) next[opener] = at + 1;
      }
      at++;
    }
    return at;
  }
}
