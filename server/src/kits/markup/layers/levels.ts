import type { FormatSupport } from '../../../format/chain/format-support.js';
import type { Position } from '../../../format/engine/placement-rules.js';
import type { Syntax } from '../../../syntax/syntax.js';
import type { TokenStore } from '../../../syntax/token-store.js';
import { ROOT } from '../../../syntax/token-tree.js';
import type { Content } from '../content.js';
import { containerOf } from '../elements.js';
import { hashName, isInTag } from '../tokens.js';

/** What a rule is asked about: the line that `token` starts, in the element or tag `parent`. */
export interface Line {
  readonly token: number;
  readonly parent: number;
  readonly levels: Levels;
}

/** The indentation of elements and their children, from the lines above as the layers have left them. */
export class Levels {
  readonly syntax: Syntax;
  readonly tokens: TokenStore;
  private readonly unindented: number[];
  private readonly midLineIndents = new Map<number, number>();

  constructor(
    readonly support: FormatSupport,
    readonly content: Content,
  ) {
    this.syntax = support.getFormatWriter().syntax;
    this.tokens = support.tokens;
    const names = support.getSettingValue('unindentedElements')?.match(/[^\s,]+/g) ?? [];
    this.unindented = names.map((name) => hashName(name, 0, name.length, content.dialect === 'html'));
  }

  /**
   * The indentation of an element's end tag, from which its children go one step in. Elements that open on one line,
   * as in `<tr><td>`, share that line's indentation.
   */
  ofElement(element: number): number {
    const { support, syntax } = this;
    const first = support.lineFirst(element);
    if (first === element) return support.widthBefore(first);
    let indent = this.midLineIndents.get(element);
    if (indent === undefined) {
      const container = containerOf(syntax, first);
      const isOwnLine =
        !isInTag(this.tokens.kind[first]) &&
        (container === ROOT || syntax.tree.end[container] > element) &&
        !this.content.isData(first);
      const parent = containerOf(syntax, element);
      if (isOwnLine) indent = support.widthBefore(first);
      else indent = parent >= first ? this.ofElement(parent) : this.inside(parent).indent;
      this.midLineIndents.set(element, indent);
    }
    return indent;
  }

  /** Level with an element's start tag. */
  under(element: number): Position {
    return { indent: this.ofElement(element), anchor: element };
  }

  /** Where an element's children go. */
  inside(element: number): Position {
    if (element === ROOT) return { indent: 0, anchor: ROOT };
    const indent = this.ofElement(element);
    if (this.isUnindented(element)) return { indent, anchor: element, setting: 'unindentedElements' };
    return { indent: indent + this.support.getShiftWidth(), anchor: element, setting: 'indentSize' };
  }

  isUnindented(element: number): boolean {
    return element !== ROOT && this.unindented.includes(this.tokens.value[element]);
  }

  /** Where `token`'s line goes if it moves by as many columns as the line of `anchor` has. */
  carriedBy(anchor: number, token: number): Position {
    const { support, tokens } = this;
    if (anchor === ROOT) return { indent: this.oldIndent(token), anchor };
    const from = support.startsLine(anchor) ? tokens.column(anchor, support.getTabSize()) : this.oldIndent(anchor);
    return { indent: this.oldIndent(token) + support.indentOf(anchor) - from, anchor };
  }

  oldIndent(token: number): number {
    return this.tokens.indent(token, this.support.getTabSize());
  }

  /** Whether Enter has just put `token` at the start of its line. */
  isSplitOff(token: number): boolean {
    const { support, tokens } = this;
    const caret = support.getFormatWriter().keystroke?.caret ?? -1;
    return tokens.gapStart(token) < caret && caret <= tokens.end(token) && support.tokenAfterBlankLine() !== token;
  }
}
