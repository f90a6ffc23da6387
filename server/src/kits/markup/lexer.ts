import { isSpaceOrTab } from '../../format/engine/whitespace.js';
import { lexConflictMarker } from '../../syntax/conflict-markers.js';
import { lexFrontMatter, PAGE_FENCES } from '../../syntax/front-matter.js';
import { isBlank, type Scan } from '../../syntax/language.js';
import { isLineEnd } from '../../text/characters.js';
import { finishToken, lexDeclaration, lexHtmlValue, lexXmlValue, pastNext } from './delimited.js';
import { RAW_TEXT_NAMES } from './html-elements.js';
import { isTemplateStart, lexTemplate } from './templates.js';
import { Char, hashName, isLetter, isQuote, Kind, type Dialect } from './tokens.js';

/** The bits of the lexer's state. With none of them, it is between tags. */
const enum State {
  /** In the start tag or the text of a raw text element: its place in `RAW_TEXT_NAMES`, counted from 1. */
  RawElement = 15,
  InTag = 16,
  AfterEquals = 32,
  /** In a script, after `<!--`. A script has no attributes in it, so the two share a bit. */
  Escaped = AfterEquals,
  /** After `<!--` and `<script`, where the next `</script` does not end the element. */
  DoublyEscaped = 64,
  /** On the first side of a merge conflict. Anywhere else, a line of `=======` is just text. */
  InConflict = 128,
}

/** `À`. From here on, nearly every character may start an XML name. */
const FIRST_NON_ASCII_LETTER = 0xc0;

const RAW_ELEMENTS = new Map(RAW_TEXT_NAMES.map((name, index) => [hashName(name), index + 1]));

/** Whether a token that left the lexer in `state` is followed by more of its tag. */
export function continuesTag(state: number): boolean {
  return (state & State.InTag) !== 0;
}

/** Reads XML or HTML. It never fails: anything that is not markup is read as text. */
export class MarkupLexer {
  private readonly html: boolean;

  constructor(private readonly dialect: Dialect) {
    this.html = dialect === 'html';
  }

  lex(scan: Scan): Kind {
    const inConflict = scan.state & State.InConflict;
    const code = scan.text.charCodeAt(scan.position);
    const mayBeMarker = inConflict ? code === Char.Equals || code === Char.Bar : code === Char.Less;
    if (mayBeMarker && lexMarkerLine(scan)) {
      scan.state ^= State.InConflict;
      return continuesTag(scan.state) ? Kind.ConflictInTag : Kind.Verbatim;
    }
    scan.state -= inConflict;
    const kind = this.lexInState(scan);
    scan.state |= inConflict;
    return kind;
  }

  private lexInState(scan: Scan): Kind {
    if (scan.state === 0) return lexFrontMatter(scan, PAGE_FENCES) ? Kind.Verbatim : this.lexContent(scan);
    return continuesTag(scan.state) ? this.lexInTag(scan) : this.lexRawText(scan);
  }

  private lexContent(scan: Scan): Kind {
    const { text, position } = scan;
    scan.state = 0;
    if (this.html && isTemplateStart(text, position)) return lexTemplate(scan);
    if (!this.isMarkupStart(text, position)) return this.lexText(scan);
    switch (text.charCodeAt(position + 1)) {
      case Char.Bang:
        return lexDeclaration(scan, this.dialect);
      case Char.Question:
        finishToken(scan, pastNext(text, '?>', position + 2));
        return Kind.Instruction;
      case Char.Slash:
        if (this.html && !isLetter(text.charCodeAt(position + 2))) {
          finishToken(scan, pastNext(text, '>', position));
          return Kind.Declaration;
        }
        this.lexName(scan, position + 2);
        scan.state = State.InTag;
        return Kind.EndTag;
      default:
        this.lexName(scan, position + 1);
        scan.state = State.InTag | (this.html ? (RAW_ELEMENTS.get(scan.value) ?? 0) : 0);
        return Kind.StartTag;
    }
  }

  private isMarkupStart(text: string, at: number): boolean {
    if (text.charCodeAt(at) !== Char.Less) return false;
    const next = text.charCodeAt(at + 1);
    if (isLetter(next) || next === Char.Slash || next === Char.Bang || next === Char.Question) return true;
    return !this.html && (next === Char.Underscore || next === Char.Colon || next >= FIRST_NON_ASCII_LETTER);
  }

  private lexText(scan: Scan): Kind {
    const { text, position } = scan;
    let end = position + 1;
    for (let at = end; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === Char.Space || code === Char.Tab) continue;
      if (isLineEnd(code) || (code === Char.Less && this.isMarkupStart(text, at))) break;
      if (this.html && isTemplateStart(text, at)) break;
      end = at + 1;
    }
    scan.position = end;
    // Angular and Razor open a block with a line such as `@if (ready) {`.
    const opensBlock = text.charCodeAt(position) === Char.At && text.charCodeAt(end - 1) === Char.OpenBrace;
    return this.html && opensBlock ? Kind.Directive : Kind.Text;
  }

  /** Reads the name of a tag or attribute, from `start` on. */
  private lexName(scan: Scan, start: number): void {
    const { text } = scan;
    let at = start;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (isLetter(code)) continue;
      if (endsName(code) || code === Char.Equals || code === Char.Less || isQuote(code)) break;
      if (this.html && isTemplateStart(text, at)) break;
    }
    scan.value = hashName(text, start, at, this.html);
    scan.position = at;
  }

  private lexInTag(scan: Scan): Kind {
    const { text, position } = scan;
    const code = text.charCodeAt(position);
    const rawElement = scan.state & State.RawElement;
    const wantsValue = (scan.state & State.AfterEquals) !== 0;
    scan.state &= ~State.AfterEquals;
    if (code === Char.Greater || (text.startsWith('/>', position) && !(wantsValue && this.html))) {
      scan.position += code === Char.Greater ? 1 : 2;
      scan.state = rawElement;
      return code === Char.Greater ? Kind.TagClose : Kind.SelfClose;
    }
    if (this.html && isTemplateStart(text, position)) {
      lexTemplate(scan);
      return Kind.Opaque;
    }
    // In `<a <b>` the first tag lacks its `>`. In HTML, `<a <!--` starts no comment, since a browser sees none there.
    const isNextTag = this.isMarkupStart(text, position) && !(this.html && text.startsWith('<!', position));
    if (isNextTag && rawElement === 0) return this.lexContent(scan);
    // To a browser, only a quote after `=` opens a value.
    if (isQuote(code) && (wantsValue || !this.html)) {
      (this.html ? lexHtmlValue : lexXmlValue)(scan);
      return wantsValue ? Kind.AttributeValue : Kind.Opaque;
    }
    if (wantsValue) return this.lexUnquotedValue(scan);
    this.lexName(scan, position);
    if (scan.position > position) return Kind.AttributeName;
    scan.position++;
    scan.value = 0;
    if (code !== Char.Equals) return Kind.Opaque;
    scan.state |= State.AfterEquals;
    return Kind.Equals;
  }

  private lexUnquotedValue(scan: Scan): Kind {
    const { text } = scan;
    let at = scan.position + 1;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (isBlank(code) || code === Char.Greater) break;
      if (this.html ? isTemplateStart(text, at) : text.startsWith('/>', at)) break;
    }
    scan.position = at;
    return Kind.AttributeValue;
  }

  private lexRawText(scan: Scan): Kind {
    const { text, position } = scan;
    const name = RAW_TEXT_NAMES[(scan.state & State.RawElement) - 1];
    let end = position;
    for (let at = position; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === Char.Space || code === Char.Tab) continue;
      if (isLineEnd(code)) break;
      if (code === Char.Less && endsRawText(text, at, name, scan.state)) break;
      if (name === 'script' && (code === Char.Less || code === Char.Dash)) {
        scan.state = scriptState(text, at, scan.state);
      }
      end = at + 1;
    }
    if (end === position) return this.lexContent(scan);
    scan.position = end;
    return Kind.RawText;
  }
}

/** A marker counts only at the start of a line: `<a><<<<<<< back</a>` is text. */
function lexMarkerLine(scan: Scan): boolean {
  const { text, position } = scan;
  if (text.charCodeAt(position + 1) !== text.charCodeAt(position)) return false;
  let at = position;
  while (isSpaceOrTab(text.charCodeAt(at - 1))) at--;
  return (at === 0 ? scan.offset === 0 : isLineEnd(text.charCodeAt(at - 1))) && lexConflictMarker(scan);
}

function endsName(code: number): boolean {
  return isBlank(code) || code === Char.Greater || code === Char.Slash || code === Char.FormFeed;
}

/** Whether `tag`, such as `</script`, stands at `at` in any letter case. */
function isTagAt(text: string, at: number, tag: string): boolean {
  return endsName(text.charCodeAt(at + tag.length)) && text.slice(at, at + tag.length).toLowerCase() === tag;
}

function endsRawText(text: string, at: number, name: string, state: number): boolean {
  return name !== 'plaintext' && !(state & State.DoublyEscaped) && isTagAt(text, at, `</${name}`);
}

function scriptState(text: string, at: number, state: number): number {
  if (!(state & State.Escaped)) return text.startsWith('<!--', at) ? state | State.Escaped : state;
  if (text.startsWith('-->', at)) return state & State.RawElement;
  if (isTagAt(text, at, '<script')) return state | State.DoublyEscaped;
  return isTagAt(text, at, '</script') ? state & ~State.DoublyEscaped : state;
}
