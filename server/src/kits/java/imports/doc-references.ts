import { once } from '../../../util/once.js';
import { forEachDocTag } from '../../../braces/comments/doc-tags.js';

const REFERRING_TAGS = /^@(?:link|linkplain|value|see|throws|exception|uses|provides|inheritDoc|serialField)$/;
const MARGIN = /^[ \t]*(?:\/?\*+|\/\/\/)/gm;
const CODE_SPAN = /`[^`]*`/g;
/** `[List]`, or the second half of `[text][List]`. */
const MARKDOWN_LINK = /\[((?:[^[\]\\]|\\.)+)\](?![[(])/g;
/** What stands between these tags and their reference: the name of a field, or the format in `{@value %d A#B}`. */
const BEFORE_REFERENCE: Readonly<Record<string, RegExp | undefined>> = {
  '@serialField': /\s*\S*/y,
  '@value': /\s*(?:%[^\s}]*|"[^"]*")/y,
};
/** In a snippet: `// @link substring="B" target="A#B"`. */
const SNIPPET_TARGET = /\btarget\s*=\s*["']?/g;
const NAME = String.raw`[\p{L}\p{Sc}_][\p{L}\p{N}\p{Sc}\p{M}_]*`;
const TYPE = String.raw`${NAME}(?:\.${NAME})*(?:<[^#(){}]*>)?(?:\[\])*`;
/** `module/Type#member(parameters)`, of which every part may be missing. */
const reference = once(
  () => new RegExp(String.raw`\s*(?:[\w.]+/)?(${TYPE})?(?:##[^\s}]*|#${NAME}(?:\(([^(){}]*)\))?)?(?=[\s}]|$)`, 'uy'),
);
const ANY_REFERENCE = /\s*([^\s(}]*)(?:\s*\(([^(){}]*))?/y;
/** The first name of a type: neither a later part of a dotted name, nor the name of a parameter. */
const firstName = once(() => new RegExp(String.raw`(?<=^|[,<&]|\bextends\s|\bsuper\s)\s*(${NAME})`, 'gu'));

/**
 * The simple names by which a documentation comment refers to types. A reference that the `javadoc` tool would reject,
 * such as `{@link List.of()}`, counts only if the reader is `lenient`. So does a link in a snippet, which
 * google-java-format passes over.
 */
export function namesInDoc(comment: string, lenient: boolean): string[] {
  const isMarkdown = comment.startsWith('///');
  const text = (isMarkdown ? comment.replace(CODE_SPAN, '') : comment.slice(0, -'*/'.length)).replace(MARGIN, ' ');
  const names: string[] = [];
  const readAt = (source: string, start: number): void => {
    const pattern = lenient ? ANY_REFERENCE : reference();
    pattern.lastIndex = start;
    const [, type = '', parameters = ''] = pattern.exec(source) ?? [];
    for (const [, name] of `${type.slice(type.indexOf('/') + 1)},${parameters}`.matchAll(firstName())) names.push(name);
  };
  forEachDocTag(text, (tag, start) => {
    if (!REFERRING_TAGS.test(tag)) return;
    const before = BEFORE_REFERENCE[tag];
    if (before) before.lastIndex = start + tag.length;
    readAt(text, before?.test(text) ? before.lastIndex : start + tag.length);
  });
  if (lenient && text.includes('{@snippet')) {
    for (const { 0: match, index } of text.matchAll(SNIPPET_TARGET)) readAt(text, index + match.length);
  }
  if (isMarkdown) for (const [, link] of text.matchAll(MARKDOWN_LINK)) readAt(link.replaceAll('\\', ''), 0);
  return names;
}
