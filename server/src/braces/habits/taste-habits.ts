import type { LearnedStyle, StyleContext } from '../../format/style/learner.js';
import { MIN_SAMPLES, Votes, type Tally } from '../../format/style/votes.js';
import { SCHEMA, type SettingName, type Settings } from '../../settings/schema.js';
import type { Taste } from './taste-reader.js';

/** With 7 × `(int) n` and 3 × `(int)n`, both are meant. With 9 and 1, the one is a slip. */
const SLIP_SHARE = 0.2;
/** One sample against a habit is a slip, however few there are in all. */
const FEWEST_DISSENTERS = 2;
/** This many samples against the majority are meant, however large the majority is. */
const SECOND_HABIT = 5;
/** Among neighbours, a far smaller share is the way of some file, and perhaps of this one. */
const NEIGHBOUR_SLIP_SHARE = 0.03;
/** This many samples that all agree are no habit yet, but they settle a line that shows no taste of its own. */
const HINT_SAMPLES = 3;
/** Neighbours are other files that are done, so even a few of their samples beat a default. */
const NEIGHBOUR_HINT_SAMPLES = 2;

/** What the votes on `tastes` decide. */
export function decideTastes(tastes: readonly Taste[], tally: Tally, context: StyleContext): LearnedStyle {
  // In a whole document, the gap that is being judged is among the samples, so it takes a second one to excuse it.
  const fewestAgainstGuess = context.isWholeDocument ? FEWEST_DISSENTERS : 1;
  const hintSamples = context.isOfNeighbours ? NEIGHBOUR_HINT_SAMPLES : HINT_SAMPLES;
  const keywordParens = new Votes<boolean>();
  for (const taste of tastes) {
    const votes = tally.find<boolean>(taste);
    if (votes && followsKeywords(taste)) keywordParens.addAll(votes);
  }
  const values: Partial<Settings> = { spaceBeforeKeywordParen: keywordParens.habit() };
  const tentative: SettingName[] = [];
  for (const taste of tastes) {
    const votes = tally.find<boolean>(taste);
    if (!votes) continue;
    const byDefault = SCHEMA[taste].default;
    const isKeyword = followsKeywords(taste);
    // Careful authors write `i+1` here and there, but that is never a reason to take spaces out.
    const isUsual = SCHEMA[taste].isNeverLearnedOff;
    const habit = isUsual ? votes.total >= MIN_SAMPLES || undefined : votes.habit();
    const hint = isUsual ? undefined : votes.habit(hintSamples, 1);
    const value = habit ?? hint ?? (isKeyword ? values.spaceBeforeKeywordParen : undefined) ?? byDefault;
    if (value === null) continue;
    const dissenters = votes.countOf(!value);
    const isLargeShare =
      dissenters >= (habit === undefined ? fewestAgainstGuess : FEWEST_DISSENTERS) &&
      dissenters > (votes.total + votes.abstentions) * SLIP_SHARE;
    const isSecondHabit = context.isOfNeighbours
      ? dissenters > votes.total * NEIGHBOUR_SLIP_SHARE
      : dissenters >= SECOND_HABIT;
    const isDivided = (isLargeShare && !isUsual) || (isSecondHabit && !isKeyword);
    if (isDivided && byDefault === null) continue;
    // Left unset, `catch (` would follow the file's `if(`.
    const isException = isKeyword && value !== (values.spaceBeforeKeywordParen ?? value);
    const isTentative = isDivided || (habit === undefined && (value !== byDefault || isException));
    if (isTentative) tentative.push(taste);
    if (isTentative || habit !== undefined) values[taste] = value;
  }
  return Object.assign(values, { tentative });
}

/** `if (`, `for (` and the like are taken together where one of them has too few samples. No other constructs are. */
function followsKeywords(taste: Taste): boolean {
  return SCHEMA[taste].follows === 'spaceBeforeKeywordParen';
}
