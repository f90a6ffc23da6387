import { HTML_FILES, XML_FILES } from '../file-types.js';
import type { Kit, KitNames } from '../kit.js';
import { stepwise } from '../../util/steps.js';
import { markupComparison } from './comparison.js';
import { MarkupHighlighter } from './highlighter.js';
import { markupFolds, markupSymbols, matchingTags } from './outline.js';
import { markupProblems } from './problems.js';
import { TagBasedFormatter } from './tag-based-formatter.js';
import type { Dialect } from './tokens.js';

const XML_ENCODING = /^<\?xml\s[^>]*?\bencoding\s*=\s*["']([\w.:-]+)["']/;
const META_CHARSET = /<meta\s[^<>]*?\bcharset\s*=\s*["']?([\w.:-]+)/i;
const COMMENTS = /<!--[^]*?(?:-->|$)/g;

function markupKit(dialect: Dialect, names: KitNames): Kit {
  return {
    ...names,
    formatter: new TagBasedFormatter(dialect),
    comment: { start: '<!--', end: '-->' },
    comparison: markupComparison(dialect),
    createHighlighter: (syntax) => new MarkupHighlighter(syntax),
    folds: stepwise(markupFolds),
    symbols: stepwise(markupSymbols),
    occurrences: matchingTags,
    problems: stepwise((syntax) => markupProblems(syntax, dialect)),
  };
}

export const XML_KIT: Kit = {
  ...markupKit('xml', XML_FILES),
  declaredEncoding: (head) => XML_ENCODING.exec(head)?.[1],
};

export const HTML_KIT: Kit = {
  ...markupKit('html', HTML_FILES),
  declaredEncoding(head) {
    const name = META_CHARSET.exec(head.replace(COMMENTS, ''))?.[1] ?? XML_ENCODING.exec(head)?.[1];
    // We just read the name as single bytes, so the page is not really UTF-16. Browsers then use UTF-8.
    return name && /^utf-?16/i.test(name) ? 'utf-8' : name;
  },
};
