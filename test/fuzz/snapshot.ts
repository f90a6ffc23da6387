const LEXED = ['kind', 'start', 'length', 'value', 'state', 'shape', 'breaks', 'blanks', 'tabs'];
const PLACED = ['lineFirst', 'offsetInLine'];
const PARSED = ['role', 'depth', 'flags'];

/**
 * How the first `count` tokens of a syntax that has lived through edits differ from those of a fresh one, if they do.
 * It parses the edited syntax no further than it compares.
 */
export function syntaxDifference(edited, fresh, count = Infinity): string | undefined {
  edited.parseTo(count);
  fresh.parseTo();
  if (edited.tokens.count !== fresh.tokens.count) return `${edited.tokens.count} tokens, not ${fresh.tokens.count}`;
  count = Math.min(count, fresh.tokens.count);
  // An end beyond the compared tokens need not be known yet.
  const endsOf = ({ tree }) => tree.end.slice(0, count).map((end) => Math.min(end, count));
  const columns = [
    ...[...LEXED, ...PLACED, ...PARSED].map((name) => [name, edited.tokens[name], fresh.tokens[name]]),
    ['parent', edited.tree.parent, fresh.tree.parent],
    ['end', endsOf(edited), endsOf(fresh)],
  ];
  for (const [name, got, wanted] of columns) {
    for (let token = 0; token < count; token++) {
      if (got[token] === wanted[token]) continue;
      return `token ${token}, ${JSON.stringify(fresh.textOf(token))}, has ${name} ${got[token]}, not ${wanted[token]}`;
    }
  }
  const isCounted = edited.tokens.kindCounts.every((number, kind) => number === fresh.tokens.kindCounts[kind]);
  return isCounted ? undefined : 'the counts of kinds differ';
}

/** Each token's kind and text, without the whitespace that a formatter may change inside a token. */
export function tokensOf(syntax): string[] {
  syntax.lex();
  const { tokens, language } = syntax;
  tokens.reach(tokens.count - 1);
  return Array.from({ length: tokens.count }, (_, token) => {
    const kind = tokens.kind[token];
    const lines = syntax.textOf(token).split(/\r\n?|\n/);
    const isLoose = lines.length > 1 || language.isComment(kind);
    return `${kind} ${(isLoose ? lines.map((line) => line.trim()) : lines).join('\n').trimEnd()}`;
  });
}
