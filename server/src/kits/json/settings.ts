import { flag, optionalFlag } from '../../settings/definition.js';
import { defineSettings } from '../../settings/schema.js';

/** The settings of JSON and JSON Lines. */
export const JSON_SETTINGS = defineSettings('JSON', {
  spaceBeforeColon: flag(false, 'In JSON, write `"a" : 1`, not `"a": 1`.'),
  spaceAfterColon: flag(true, 'In JSON, write `"a": 1`, not `"a":1`.'),
  spaceInsideObjectBraces: optionalFlag('In JSON, write `{ "a": 1 }`, not `{"a": 1}`. Unset: as each pair begins.'),
  spaceInsideArrayBrackets: optionalFlag('In JSON, write `[ 1, 2 ]`, not `[1, 2]`. Unset: as each pair begins.'),
});

type JsonSettings = typeof JSON_SETTINGS;

declare module '../../settings/schema.js' {
  interface Schema extends JsonSettings {}
}
