import { key, type Key } from '../../settings/keys.js';

export const JSON_INTELLIJ_KEYS: readonly Key[] = [
  { ...key('ij_json_keep_blank_lines_in_code', 'maxBlankLines'), kit: 'json' },
];
