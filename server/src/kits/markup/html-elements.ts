import { hashName } from './tokens.js';

export const enum Trait {
  Void = 1,
  OptionalEnd = 2,
  /** Text-level markup. It is closed along with its parent, as `b` is in `<li><b>one<li>two`. */
  Inline = 4,
  /** Its whitespace is shown or run as it stands. */
  Verbatim = 8,
  /** A cell, row or section, whose start ends whatever is still open in the one before it. */
  TablePart = 16,
  /** A `<td>` or `</pre>` inside it ends no element outside it, as in nested tables. */
  Scope = 32,
}

interface HtmlElement {
  traits: number;
  /** The hashes of the open elements that this one's start tag ends. */
  ends: number[];
}

/** The elements in which only their own end tag is markup. */
export const RAW_TEXT_NAMES = 'script style textarea title xmp iframe noembed noframes plaintext'.split(' ');

const UNKNOWN: HtmlElement = { traits: 0, ends: [] };
const elements = new Map<number, HtmlElement>();

function hashes(names: string): number[] {
  return names.split(/\s+/).map((name) => hashName(name));
}

function define(names: string, traits: number, ends?: string): void {
  for (const hash of hashes(names)) {
    const known = elements.get(hash) ?? UNKNOWN;
    elements.set(hash, { traits: known.traits | traits, ends: known.ends.concat(ends ? hashes(ends) : []) });
  }
}

define(
  'area base basefont bgsound br col embed frame hr img input keygen link meta param source track wbr',
  Trait.Void,
);
define(
  'html head body p li dt dd rb rp rt option optgroup caption colgroup thead tbody tfoot tr td th',
  Trait.OptionalEnd,
);
define(
  `a abbr acronym b bdi bdo big cite code data del dfn em font i ins kbd label mark nobr q s samp small span strike
   strong sub sup time tt u var`,
  Trait.Inline,
);
define(`pre listing ${RAW_TEXT_NAMES.join(' ')}`, Trait.Verbatim);
define('table template object applet marquee', Trait.Scope);
define(
  `address article aside blockquote body center dd details dialog dir div dl dt fieldset figcaption figure footer form
   frameset h1 h2 h3 h4 h5 h6 header hgroup hr li listing main menu nav ol p plaintext pre search section summary table
   ul xmp`,
  0,
  'p head',
);
define('a', 0, 'a');
define('li', 0, 'li');
define('dt dd', 0, 'dt dd');
define('rb rp rt', 0, 'rb rp rt');
define('option', 0, 'option');
define('optgroup', 0, 'option optgroup');
define('td th', Trait.TablePart, 'td th caption colgroup');
define('tr', Trait.TablePart, 'tr td th caption colgroup');
define('caption colgroup thead tbody tfoot', Trait.TablePart, 'tr td th caption colgroup thead tbody tfoot');

/** What HTML says of the element whose name, in lower case, has this hash. */
export function htmlElement(hash: number): Readonly<HtmlElement> {
  return elements.get(hash) ?? UNKNOWN;
}
