import { expect, test } from 'vitest';
import { countVotes, NeighbourVotes } from '../../server/src/format/style/neighbour-votes.js';
import { JAVA_KIT } from '../../server/src/kits/java/java-kit.js';
import { complete } from '../../server/src/util/steps.js';

const { language, styleReader } = JAVA_KIT.formatter;

function votesOf(texts) {
  const votes = new NeighbourVotes(styleReader.learner);
  texts.forEach((text, i) => votes.add(`${i}.java`, complete(countVotes(text, language, styleReader.learner))));
  return votes;
}

const indented = (indent, lines = 1) => `class A {\n${`${indent}int a;\n`.repeat(lines)}}\n`;
const times = (count, text) => Array(count).fill(text);

test('an indent is common if a quarter of the files have it', () => {
  const hasFourOften = (others) =>
    votesOf([...times(2, indented('    ')), ...times(others, indented('  '))]).oftenIndent({
      indentSize: 4,
      useTabs: false,
    });
  expect([hasFourOften(6), hasFourOften(7)]).toEqual([true, false]);
});

test('one long file does not outvote two short ones', () => {
  expect(votesOf([indented('   ', 200), ...times(2, indented('  ', 10))]).style.indentSize).toBe(2);
});

test('files beyond those that settle a topic have no say on it', () => {
  const votes = votesOf([...times(4, indented('  ', 10)), ...times(12, indented('    ', 10))]);
  expect(votes.style.indentSize).toBe(2);
  expect(votes.votersOn('indentSize')).toHaveLength(4);
});
