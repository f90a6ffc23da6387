// Gradle scripts are programs. These helpers read the few shapes that name a formatter, and run nothing.

/** A comment, or a string, inside which `//` and `/*` are text. One that is never closed ends with its line or the file. */
const COMMENT_OR_STRING =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|("""|''')[^]*?(?:\1|$)|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?/g;
const STRING = /"((?:[^"\\\n]|\\.)*)"?|'((?:[^'\\\n]|\\.)*)'?/g;
const STRING_OR_BRACKET = new RegExp(`${STRING.source}|[(){}[\\]\\n;]`, 'g');

/** No formatter's configuration is longer, or occurs more often in one script. */
const LONGEST_CONSTRUCT = 20_000;
const MOST_CONSTRUCTS = 100;

export function withoutComments(text: string): string {
  return text.replace(COMMENT_OR_STRING, (match) => (match.startsWith('/') ? ' ' : match));
}

/** The contents of the string literals in `text`. */
export function stringsIn(text = ''): string[] {
  return [...text.matchAll(STRING)].map(([, double, single]) => double ?? single);
}

/**
 * What follows each match of `name` up to the end of its statement, with the blocks and chained calls that belong to it.
 * For `eclipse` in `eclipse()\n.configFile('a.xml')` that is `()\n.configFile('a.xml')`.
 */
export function statementsAfter(text: string, name: string): string[] {
  const statements: string[] = [];
  for (const match of text.matchAll(new RegExp(`(?<![\\w'"/:-])(?:${name})(?![\\w-])`, 'g'))) {
    const start = match.index + match[0].length;
    const rest = text.slice(start, start + LONGEST_CONSTRUCT);
    if (statements.push(rest.slice(0, statementLength(rest))) === MOST_CONSTRUCTS) break;
  }
  return statements;
}

function statementLength(text: string): number {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(STRING_OR_BRACKET)) {
    if ('([{'.includes(token)) depth++;
    else if (')]}'.includes(token) && --depth < 0) return index;
    else if (depth === 0 && (token === ';' || (token === '\n' && !goesOn(text, index)))) return index;
  }
  return text.length;
}

function goesOn(text: string, lineEnd: number): boolean {
  return text.slice(0, lineEnd).trimEnd().endsWith(',') || /^[.{]/.test(text.slice(lineEnd).trimStart());
}

/** The arguments of the first call of `name`, with or without parentheses. */
export function argumentsOf(text: string, name: string): string | undefined {
  const call = statementsAfter(text, name).at(0)?.trim();
  return call?.startsWith('(') ? call.slice(1, 1 + closerIn(call.slice(1))) : call;
}

/** Where the bracket closes that `text` stands in. */
function closerIn(text: string): number {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(STRING_OR_BRACKET)) {
    if ('([{'.includes(token)) depth++;
    else if (')]}'.includes(token) && --depth < 0) return index;
  }
  return text.length;
}

/** The word that follows `name:` or `"name" to`, in JSON, YAML or a script. */
export function entryIn(text: string, name: string): string | undefined {
  return new RegExp(`^[^#\\n]{0,400}?\\b${name}['"]?\\s{0,40}(?::|to)\\s{0,40}['"]?(\\w+)`, 'm').exec(text)?.[1];
}

/** The value in `name(4)`, `setName(4)`, `name.set(4)`, `name = 4` or an entry of a map. For `name()` it is "true". */
export function optionIn(text: string, name: string): string | undefined {
  const setter = `set${name[0].toUpperCase()}${name.slice(1)}`;
  const call = new RegExp(`\\b(?:${name}(?:\\.set)?|${setter}) ?[(=]\\s{0,40}['"]?([\\w.]*)`).exec(text);
  return call ? call[1] || 'true' : entryIn(text, name);
}
