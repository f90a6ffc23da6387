/** The text without the markers of a cursor (`‸`) or a selection (`«` and `»`). */
export const withoutMarkers = (text) => text.replace(/[‸«»]/g, '');

/** All of the text that formatting may not change. */
export const inkOf = (text) => text.replace(/[ \t\r\n]+/g, '');

/** An indented Java class with an `int` field for each declarator. */
export const fields = (...declarators) => `class A {\n${declarators.map((text) => `    int ${text};\n`).join('')}}\n`;
