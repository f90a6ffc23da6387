import type { Syntax } from '../../syntax/syntax.js';
import type { Problem } from '../kit.js';
import { endsStep, type Steps } from '../../util/steps.js';
import { closerOf, lastOfTag, nameOf } from './elements.js';
import { isTagEnd, Kind, Role, UNTERMINATED, type Dialect } from './tokens.js';

const MAX_PROBLEMS = 100;

/** For each kind that needs a closing delimiter: how long its opener is, and what to say if the closer is missing. */
const DELIMITED: Partial<Record<Kind, { opener: number; message: string }>> = {
  [Kind.Comment]: { opener: 4, message: 'This comment has no closing "-->".' },
  [Kind.CData]: { opener: 9, message: 'This CDATA section has no closing "]]>".' },
  [Kind.Instruction]: { opener: 2, message: 'This processing instruction has no closing "?>".' },
  [Kind.Declaration]: { opener: 2, message: 'This declaration has no closing ">".' },
  [Kind.AttributeValue]: { opener: 1, message: 'This attribute value has no closing quote.' },
};

/** What is surely wrong. Tags are matched only in XML: HTML may omit them, and a template may hold half an element. */
export function* markupProblems(syntax: Syntax, dialect: Dialect): Steps<Problem[]> {
  syntax.parseTo();
  const { tokens } = syntax;
  const problems: Problem[] = [];
  for (let token = 0; token < tokens.count && problems.length < MAX_PROBLEMS; token++) {
    if (endsStep(token)) yield;
    const kind: Kind = tokens.kind[token];
    const start = tokens.start[token];
    const delimited = DELIMITED[kind];
    if (delimited && tokens.value[token] === UNTERMINATED) {
      problems.push({ start, end: start + delimited.opener, message: delimited.message, severity: 'error' });
    } else if (dialect === 'xml' && (kind === Kind.StartTag || kind === Kind.EndTag)) {
      const message = tagProblem(syntax, token);
      if (message) problems.push({ start, end: tokens.end(token), message, severity: 'error' });
    }
  }
  return problems;
}

function tagProblem(syntax: Syntax, tag: number): string | undefined {
  const { kind, role, value } = syntax.tokens;
  const last = lastOfTag(syntax, tag);
  if (!isTagEnd(kind[last])) {
    // An open quote has taken the `>`, and is reported itself.
    return kind[last] === Kind.AttributeValue && value[last] === UNTERMINATED
      ? undefined
      : 'This tag has no closing ">".';
  }
  if (kind[tag] === Kind.EndTag) {
    return role[tag] === Role.Closing ? undefined : `The end tag of "${nameOf(syntax, tag)}" has no start tag.`;
  }
  return closerOf(syntax, tag) < 0 ? `The element "${nameOf(syntax, tag)}" has no end tag.` : undefined;
}
