import { text } from '../../settings/definition.js';
import { defineSettings } from '../../settings/schema.js';

/** The settings of XML and HTML. */
export const MARKUP_SETTINGS = defineSettings('XML and HTML', {
  unindentedElements: text('The XML or HTML elements whose children stand level with them, such as `html, body`.'),
});

type MarkupSettings = typeof MARKUP_SETTINGS;

declare module '../../settings/schema.js' {
  interface Schema extends MarkupSettings {}
}
