import type { TokenModifier, TokenType } from '../../highlight/colour.js';

/** A colour as a terminal's SGR code, which follows the user's own theme, and as CSS for a light and a dark page. */
interface Ink {
  readonly sgr: number;
  readonly light: string;
  readonly dark: string;
}

const GREY = { sgr: 90, light: '#656d76', dark: '#969ea8' };
const RED = { sgr: 31, light: '#b3261e', dark: '#f2928c' };
const GREEN = { sgr: 32, light: '#1b6e2d', dark: '#8fd19b' };
const YELLOW = { sgr: 33, light: '#845400', dark: '#e6c377' };
const BLUE = { sgr: 34, light: '#1650b8', dark: '#8db6f7' };
const MAGENTA = { sgr: 35, light: '#8a2aa5', dark: '#d9a0ec' };
const CYAN = { sgr: 36, light: '#0a6c78', dark: '#74cdd8' };

/** The types that are left out have the colour of plain text. */
export const INKS: Readonly<Partial<Record<TokenType, Ink>>> = {
  type: CYAN,
  class: CYAN,
  enum: CYAN,
  interface: CYAN,
  struct: CYAN,
  typeParameter: CYAN,
  property: BLUE,
  enumMember: BLUE,
  method: YELLOW,
  decorator: YELLOW,
  macro: RED,
  keyword: MAGENTA,
  modifier: MAGENTA,
  comment: GREY,
  string: GREEN,
  number: RED,
  regexp: RED,
};

export const EMPHASES: readonly { modifier: TokenModifier; sgr: number; css: string }[] = [
  { modifier: 'declaration', sgr: 1, css: 'font-weight: bold' },
  { modifier: 'static', sgr: 3, css: 'font-style: italic' },
  { modifier: 'deprecated', sgr: 9, css: 'text-decoration: line-through' },
];
