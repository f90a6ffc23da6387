import { visit } from 'jsonc-parser';

/** JSON and JSONC, as jsonc-parser reads them. */
export const jsonReader = {
  language: 'json',
  extensions: ['.json', '.jsonc'],

  /** Every key, comment and bracket in order, and each string and number as it was typed. */
  read(text) {
    const events = [];
    const note = (offset, length) => void events.push(text.slice(offset, offset + length));
    const noteValue = (_, offset, length) => note(offset, length);
    const visitor = {
      onObjectBegin: note,
      onObjectEnd: note,
      onArrayBegin: note,
      onArrayEnd: note,
      onObjectProperty: noteValue,
      onLiteralValue: noteValue,
      onSeparator: noteValue,
      onComment: (offset, length) => events.push(text.slice(offset, offset + length).replace(/^[ \t]+|[ \t]+$/gm, '')),
      onError: (code, offset) => {
        throw new Error(`syntax error ${code} at offset ${offset}`);
      },
    };
    visit(text, visitor, { allowTrailingComma: true });
    return events;
  },

  /**
   * Several lines, none with trailing blanks, and each one unit deeper than the line of its opening bracket.
   * Spaces within a line play no part, so that the score also tells how well the author's spacing is kept.
   */
  isTidy(text) {
    const code = text.replace(/"(?:\\.|[^"\\])*"|\/\/.*|\/\*[^]*?\*\//g, '0');
    const lines = code.split(/\r?\n/).filter((line) => line !== '');
    const unit = /^[ \t]+/m.exec(code)?.[0];
    const open = [];
    if (unit === undefined || /[ \t]$/m.test(text)) return false;
    return lines.every((line) => {
      const [, indent, closer] = /^([ \t]*)([\]}]?)/.exec(line);
      const expected = open.length === 0 ? '' : open.at(-1) + (closer ? '' : unit);
      for (const [bracket] of line.matchAll(/[[\]{}]/g)) {
        if ('[{'.includes(bracket)) open.push(indent);
        else open.pop();
      }
      return indent === expected;
    });
  },
};
