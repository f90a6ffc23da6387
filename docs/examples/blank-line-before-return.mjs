// A plug-in that sets a `return` off from the statements above it by a blank line.
// Use it with: plumbline format --plugin blank-line-before-return.mjs src/

/** @type {import('plumbline-ls').Plugin} */
export default function ({ ExtFormatter, FormatSupport }) {
  ExtFormatter.getFormatter('java').addFormatLayer({
    name: 'blank-line-before-return',
    format(writer) {
      // New lines would get in the way of someone who is typing.
      if (writer.keystroke || writer.isIndentOnly()) return;
      const support = new FormatSupport(writer);
      for (let token = support.getFormatStartPosition().token; token; token = token.getNext()) {
        if (support.tokenEquals(token, 'Return')) setOff(support, support.getPosition(token, 0));
      }
    },
  });
}

function setOff(support, keyword) {
  const above = support.findNonWhitespace(keyword, null, false, true);
  if (above?.token.tokenID !== 'Semicolon' && above?.token.tokenID !== 'RightBrace') return;
  const lineEndAbove = support.findLineEnd(above);
  const isOnNextLine = lineEndAbove.equals(support.findPreviousEOL(keyword));
  // This does nothing outside the range being formatted, or on a guarded line.
  if (isOnNextLine) support.insertString(support.findLineStart(keyword), '\n');
}
