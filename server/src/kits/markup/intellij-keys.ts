import { key, type Key } from '../../settings/keys.js';

export const MARKUP_INTELLIJ_KEYS: readonly Key[] = [
  { ...key('ij_xml_keep_blank_lines', 'maxBlankLines'), kit: 'xml' },
  { ...key('ij_html_keep_blank_lines', 'maxBlankLines'), kit: 'html' },
];
