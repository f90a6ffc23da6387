// What the text of a template's statement says, in Django, Jinja, Liquid, Handlebars and Go.

const NAME = /^\{%[-+]?\s*(\w+)\s*([^]*)/;
/** Their body is a code sample, Markdown or a comment. */
const HOLDS_DATA = new Set(['highlight', 'pygment', 'markdown', 'comment']);
/** On a line of its own, such a statement often encloses a code sample or Markdown. Within a line it shields braces. */
const MAY_HOLD_DATA = new Set(['raw', 'verbatim', 'capture']);
const COMMENT = /^(?:\{#|<%--|\{\{!)/;
const OPENS_BRANCH = /^(?:\{%[-+]?\s*(?:if\w*|for|unless|case)\b|\{\{[-~]?\s*(?:[#^]|(?:if|range|with)\b))/;
const CONTINUES_BRANCH = /^\{[{%][-~+]?\s*(?:else|els?e?if|empty)\b/;
const ENDS_BRANCH = /^(?:\{%[-+]?\s*end(?:if\w*|for|unless|case)\b|\{\{[-~]?\s*(?:\/|end\b))/;
const ENDS_BLOCK = /^(?:\{[{%][-~+]?\s*(?:\/|end|els|elif)|<(?:%|\?php)\s*(?:\}|end|else))/;

/** The name of a statement whose body is data, which its closing statement repeats after `end`. */
export function dataBodyName(statement: string, endsLine: boolean): string | undefined {
  const [, name, rest] = NAME.exec(statement) ?? [];
  if (name === undefined) return undefined;
  // Django's `{% trans "text" %}` has no body, and Jinja's `{% trans %}` or `{% trans n=1 %}` has one.
  const translates = name.startsWith('blocktrans') || (name === 'trans' && /^(?:-?%|\w+\s*=)/.test(rest));
  // The body of a translation is its key, whitespace included.
  if (translates) return /\btrimmed\b/.test(rest) ? undefined : name;
  const holdsData = HOLDS_DATA.has(name) || (name === 'filter' && rest.startsWith('markdown'));
  return holdsData || (endsLine && MAY_HOLD_DATA.has(name)) ? name : undefined;
}

export function isTemplateComment(text: string): boolean {
  return COMMENT.test(text);
}

/** Reads the statements among an element's children in order, and tells whether a block crosses the element's edge. */
export class BlockCounter {
  /** Whether a statement continues or ends a block that began before the element, or on the line of its start tag. */
  isCrossed = false;
  hasLineOfItsOwn = false;
  private depth = 0;

  /** Whether a block is still open, as at the end tag in `{% if a %}</b>{% endif %}`. */
  get isOpen(): boolean {
    return this.depth > 0;
  }

  add(statement: string, startsLine: boolean): void {
    if (OPENS_BRANCH.test(statement)) this.depth++;
    else if (ENDS_BRANCH.test(statement)) this.isCrossed ||= --this.depth < 0;
    else if (CONTINUES_BRANCH.test(statement)) this.isCrossed ||= this.depth <= 0;
    if (startsLine && !this.hasLineOfItsOwn) this.isCrossed ||= ENDS_BLOCK.test(statement);
    this.hasLineOfItsOwn ||= startsLine;
  }
}
