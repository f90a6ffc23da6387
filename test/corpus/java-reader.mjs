const PIECE = /"""(?:\\[^]|[^\\])*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\/\*[^]*?\*\/|\/\/.*|[\w$]+|\S/g;

/** Java, as far as whitespace can change it: its words, its literals, and the line breaks of its Markdown comments. */
export const javaReader = {
  language: 'java',
  extensions: ['.java'],
  read: (text) => (text.match(PIECE) ?? []).map(dataOf),
  isTidy: (text) => !/[ \t]\r?$/m.test(text),
};

function dataOf(piece) {
  if (piece.startsWith('"""')) return valueOfTextBlock(piece);
  if (/^\/\/\/(?!\/).*\S.* {2}$/.test(piece)) return `${piece.trimEnd()}<br>`;
  return piece.startsWith('/') ? piece.replace(/^[ \t]+|[ \t]+$/gm, '') : piece;
}

function valueOfTextBlock(block) {
  const lines = block
    .slice(0, -3)
    .split(/\r\n?|\n/)
    .slice(1);
  const counted = lines.filter((line, index) => line.trim() !== '' || index === lines.length - 1);
  const indent = Math.min(...counted.map((line) => line.length - line.trimStart().length));
  return lines.map((line) => line.slice(indent).trimEnd());
}
