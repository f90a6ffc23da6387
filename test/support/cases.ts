/*
 * Before-and-after cases, as in test/cases:
 *
 *   === title
 *   --- file NAME       optional, repeatable: a file saved beside the document
 *   --- options {JSON}  optional: FormattingOptions, on top of tabSize 4 and spaces
 *   --- open NAME       the document; ‸ is the cursor, « and » bound a range
 *   --- type "JSON"     optional: keys typed at the cursor; without it the document or range is formatted
 *   --- command WORDS   optional: instead, `plumbline WORDS` runs in the folder, and the saved file is the result
 *   --- expect          optional: the result; without it nothing may change
 *
 * In a section's text, · stands for a space and → for a tab.
 */

import { project } from '../cli/command.js';
import { withoutMarkers } from './texts.js';

const SECTIONS = ['file', 'options', 'open', 'type', 'command', 'expect'];

export const offsetOf = (text, marker) => withoutMarkers(text.slice(0, text.indexOf(marker))).length;

export function parseCases(source) {
  return source.split(/^=== /m).slice(1).map(parseCase);
}

function parseCase(block) {
  const [heading, ...rest] = block.replace(/\n+$/, '\n').split(/^--- /m);
  const title = heading.split('\n')[0];
  const sections = rest.map((section) => {
    const [, kind, argument, body] = /^(\S*) ?([^\n]*)\n?(.*)/s.exec(section);
    if (!SECTIONS.includes(kind)) throw new Error(`The case "${title}" has an unknown section "${kind}".`);
    return { kind, argument, body: body.replaceAll('·', ' ').replaceAll('→', '\t') };
  });
  const [options, open, type, command, expect] = SECTIONS.slice(1).map((name) =>
    sections.find(({ kind }) => kind === name),
  );
  if (!open) throw new Error(`The case "${title}" opens no document.`);
  if (type && !open.body.includes('‸')) throw new Error(`The case "${title}" types without a cursor.`);
  return {
    title,
    name: open.argument,
    input: open.body,
    files: Object.fromEntries(sections.filter(({ kind }) => kind === 'file').map((file) => [file.argument, file.body])),
    options: JSON.parse(options?.argument ?? '{}'),
    keys: type && JSON.parse(type.argument),
    command: command?.argument.split(' '),
    expected: expect?.body ?? open.body.replace(/[«»]/g, ''),
  };
}

/** Plays a case in a new document and returns the text that results. */
export async function runCase(client, { name, input, files, options, keys, command = undefined }) {
  if (command) {
    const { run, read } = project({ ...files, [name]: input });
    const { status, stderr } = run(...command);
    if (status !== 0) throw new Error(stderr);
    return read(name);
  }
  const document = client.open(name, withoutMarkers(input), { files });
  Object.assign(document.options, options);
  try {
    if (keys === undefined) {
      await document.format(
        input.includes('«') ? document.rangeAt(offsetOf(input, '«'), offsetOf(input, '»')) : undefined,
      );
      return document.text;
    }
    document.cursor = offsetOf(input, '‸');
    await document.type(keys);
    return document.textWithCursor;
  } finally {
    document.close();
  }
}
