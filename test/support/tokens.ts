/** Semantic token data as `{ line, character, length, type, modifiers }`. */
export function decodeTokens(data, { tokenTypes, tokenModifiers }) {
  const tokens: { line: number; character: number; length: number; type: string; modifiers: string[] }[] = [];
  for (let i = 0, line = 0, character = 0; i < data.length; i += 5) {
    line += data[i];
    character = data[i + 1] + (data[i] === 0 ? character : 0);
    const modifiers = tokenModifiers.filter((_, bit) => data[i + 4] & (1 << bit));
    tokens.push({ line, character, length: data[i + 2], type: tokenTypes[data[i + 3]], modifiers });
  }
  return tokens;
}

/** The tokens of a `ClientDocument`, or of a range of it, each as `text:type.modifier`. */
export async function tokensOf(document, range = undefined) {
  const { data } = await document.ask(`semanticTokens/${range ? 'range' : 'full'}`, { range });
  const lines = document.text.split(/\r\n?|\n/);
  return decodeTokens(data, document.client.capabilities.semanticTokensProvider.legend).map(
    ({ line, character, length, type, modifiers }) =>
      `${lines[line].slice(character, character + length)}:${[type, ...modifiers].join('.')}`,
  );
}

/** What a client makes of its data and the edits of a delta. */
export function applyTokenEdits(data, edits) {
  return edits.reduceRight(
    (result, edit) => result.slice(0, edit.start).concat(edit.data ?? [], result.slice(edit.start + edit.deleteCount)),
    data,
  );
}
