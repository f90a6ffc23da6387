import { htmlReader } from './html-reader.mjs';
import { javaReader } from './java-reader.mjs';
import { jsonReader } from './json-reader.mjs';
import { xmlReader } from './xml-reader.mjs';

/**
 * One independent parser a language. A reader has:
 * - `language`, the kit's id, and `extensions`;
 * - `read(text, original)`: the data, which must be deeply equal before and after formatting. It throws if it cannot
 *   read. `original` is the text before formatting;
 * - `isTidy(text)`: whether the author's layout is regular, judged without Plumbline;
 * - `decode(bytes)`, optional: the text of a file that need not be UTF-8.
 */
export const READERS = [jsonReader, xmlReader, htmlReader, javaReader];
