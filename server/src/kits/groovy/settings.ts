import '../../braces/java-family/settings.js';
import { flag, optionalCount, usualSpace } from '../../settings/definition.js';
import { defineSettings } from '../../settings/schema.js';

/** What Groovy adds to the settings of all languages with braces. */
export const GROOVY_SETTINGS = defineSettings('Groovy', {
  labelledIndent: optionalCount(0, 64, 'The indent of statements from a block label such as `given:`. Unset: none.'),
  outdentLabels: flag(false, 'Make room for `labelledIndent` by moving the label left, not its statements right.'),
  spaceAfterLabel: flag(true, "Write `when: 'it is fed'`, not `when:'it is fed'`."),
  spaceBeforeBrace: usualSpace('Write `all.each {` and `def f() {`, not `all.each{` and `def f(){`.'),
  spaceAfterComma: usualSpace('Write `[1, 2]`, not `[1,2]`.'),
  spaceAroundComparison: usualSpace('Write `a == b`, not `a==b`.'),
  spaceAroundDefaultValue: flag(true, 'Write `def f(size = 1)`, not `def f(size=1)`.'),
  spaceAfterKey: flag(true, 'Write `[size: 1]`, not `[size:1]`.'),
  spaceBeforeKeyColon: flag(false, 'Write `[size : 1]`, not `[size: 1]`.'),
});

type GroovySettings = typeof GROOVY_SETTINGS;

declare module '../../settings/schema.js' {
  interface Schema extends GroovySettings {}
}
