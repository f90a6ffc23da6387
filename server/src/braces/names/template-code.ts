import { isBlank, Scan } from '../../syntax/language.js';
import { unicodePattern } from '../../util/unicode-pattern.js';
import type { LazyTree } from '../lazy-tree.js';
import { readString } from '../lex/templates.js';
import { Role } from '../role.js';

/** Deeper strings count as plain text, so that the work stays linear. */
const MAX_DEPTH = 8;

const nameIn = unicodePattern(/[A-Za-z_]\w*/y, () => /[\p{L}_][\p{L}\p{N}_]*/uy);
const AFTER_DOT = /(?:[^.]\.|::)$/;
const BEFORE_ARGUMENTS = /\(|[ \t]*\{/y;

/** Hears of the parts of a string in order, by offsets into the document. */
export interface StringVisitor {
  /** Literal text, with the quotes. */
  text?(start: number, text: string, kind: number): void;
  /** A `$`, `${` or `}`. */
  sign?(start: number, end: number): void;
  /** Templates are not parsed, so the role is told from the signs around the name. */
  name(start: number, text: string, role: Role, isQualified: boolean): void;
  /** Any other token of a template. */
  token?(start: number, end: number, kind: number): void;
}

/** Takes the string `token` apart into its text and the tokens of its templates. */
export function visitString(tree: LazyTree, token: number, visitor: StringVisitor): void {
  const { lexicon, syntax } = tree;

  function string(source: string, origin: number, kind: number, depth: number): void {
    const { strings } = lexicon;
    const quote = depth < MAX_DEPTH && source.includes('$') && strings?.quoteAt(source, 0);
    let done = 0;
    if (strings && quote) {
      const namePattern = nameIn(source);
      readString(new Scan(source), quote, strings, (start, code, end) => {
        const hasBraces = end > code;
        namePattern.lastIndex = code;
        const name = hasBraces ? '' : namePattern.exec(source)?.[0];
        if (name === undefined) return;
        if (start > done) visitor.text?.(origin + done, source.slice(done, start), kind);
        visitor.sign?.(origin + start, origin + (hasBraces ? code + 1 : code));
        if (hasBraces) {
          template(source.slice(code + 1, end - 1), origin + code + 1, depth);
          visitor.sign?.(origin + end - 1, origin + end);
        } else {
          word(name, origin + code);
        }
        done = end + name.length;
      });
    }
    if (done < source.length) visitor.text?.(origin + done, source.slice(done), kind);
  }

  function word(text: string, start: number): void {
    const kind = syntax.language.lex(new Scan(text));
    if (lexicon.isName(kind)) visitor.name(start, text, Role.Name, false);
    else visitor.token?.(start, start + text.length, kind);
  }

  function template(code: string, origin: number, depth: number): void {
    for (const scan = new Scan(code); scan.position < code.length;) {
      const start = scan.position;
      if (isBlank(code.charCodeAt(start))) {
        scan.position++;
        continue;
      }
      const kind = syntax.language.lex(scan);
      const text = code.slice(start, scan.position);
      if (lexicon.quoted[kind]) string(text, origin + start, kind, depth + 1);
      else if (!lexicon.isName(kind)) visitor.token?.(origin + start, origin + scan.position, kind);
      else {
        const isQualified = AFTER_DOT.test(code.slice(Math.max(0, start - 2), start));
        BEFORE_ARGUMENTS.lastIndex = scan.position;
        const role = BEFORE_ARGUMENTS.test(code) ? Role.Call : isQualified ? Role.Member : Role.Name;
        visitor.name(origin + start, text, role, isQualified);
      }
    }
  }

  string(syntax.textOf(token), tree.tokens.start[token], tree.kind(token), 0);
}

/** Whether `token` is a string in a language that has templates. */
export function mayHoldTemplates({ lexicon, tokens }: LazyTree, token: number): boolean {
  return lexicon.strings !== undefined && lexicon.quoted[tokens.kind[token]] !== undefined;
}
