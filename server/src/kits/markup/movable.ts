import { LINE_END } from '../../format/engine/whitespace.js';
import type { Syntax } from '../../syntax/syntax.js';
import { ROOT } from '../../syntax/token-tree.js';
import { Fact, type Content } from './content.js';
import { attributeOf, closerOf } from './elements.js';
import { hashName, Kind } from './tokens.js';

const SCRIPT = hashName('script');
const STYLE = hashName('style');
const TYPE = hashName('type');
const LANG = hashName('lang');
/** Any other type may be a template or a language in which indentation counts. */
const CODE_TYPE =
  /^(?:|module|importmap|speculationrules|text\/css|(?:text|application)\/(?:javascript|ecmascript|(?:\w+\+)?json))$/i;
/** Browsers never show what these hold, so an empty one's end tag may move. */
const UNSHOWN = ['iframe', 'noembed', 'noframes'].map((name) => hashName(name));
/** Code that a server runs first. */
const FOREIGN_CODE = /<[?%]|\{%-?\s*(?:blocktrans|trans|filter|capture)/;
const ONE_LINE_STRINGS = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`(?:\\.|\$\{[^`{}]*\}|\$(?!\{)|[^`\\$])*`/g;
const LINE_COMMENT = /(?:^|\s)\/\/.*/;
/** Matching strings can take quadratic time on a line with many lone quotes. */
const LONGEST_READ_LINE = 2000;

/**
 * Tells the elements whose content keeps its shape but moves sideways with the start tag: a script or style in which
 * no string spans lines, an empty frame, and an XML element that holds nothing but line breaks and comments.
 */
export class Movable {
  private readonly known = new Map<number, boolean>();

  constructor(
    private readonly syntax: Syntax,
    private readonly content: Content,
  ) {}

  has(element: number): boolean {
    if (element === ROOT) return false;
    let moves = this.known.get(element);
    if (moves === undefined) this.known.set(element, (moves = this.decide(element)));
    return moves;
  }

  private decide(element: number): boolean {
    const { syntax, content } = this;
    if (content.dialect === 'xml') {
      return content.has(element, Fact.Leaf) && !content.has(element, Fact.Preserved | Fact.Mixed);
    }
    const { tokens, tree } = syntax;
    const name = tokens.value[element];
    const isCode = name === SCRIPT || name === STYLE;
    if (!(isCode || UNSHOWN.includes(name)) || content.has(tree.parent[element], Fact.Preserved)) return false;
    const closer = closerOf(syntax, element);
    if (closer < 0 || tokens.kind[closer] !== Kind.EndTag) return false;
    if (!isCode) return closer === content.firstChildOf(element);
    if (!CODE_TYPE.test(attributeOf(syntax, element, TYPE) ?? '') || attributeOf(syntax, element, LANG)) return false;
    const body = syntax.document.slice(tokens.gapStart(content.firstChildOf(element)), tokens.start[closer]);
    // After `<!--`, a start tag changes where the script ends.
    if (body.includes('<!--') && /<script/i.test(body)) return false;
    return !FOREIGN_CODE.test(body) && !body.split(LINE_END).some(mayContinueString);
  }
}

/** Whether a string may go on past the end of this line: after a backslash, or in a template literal. */
function mayContinueString(line: string): boolean {
  if (line.endsWith('\\')) return true;
  if (!line.includes('`')) return false;
  const isOdd = line.split('`').length % 2 === 0;
  if (isOdd || line.length > LONGEST_READ_LINE) return true;
  // A slash may start a pattern or a comment, in which a backtick opens nothing.
  return /[`/]/.test(line.replace(ONE_LINE_STRINGS, '').replace(LINE_COMMENT, ''));
}
