import type { Settings } from '../../server/src/settings/schema.js';
import { FRAGMENTS } from './inputs.js';

/** One thing that a user does. Offsets beyond the text count as its end. */
interface Step {
  /** `edit` replaces the span with `text`, `type` types `text` at its start, and the others are requests for it. */
  action: 'edit' | 'type' | 'range' | 'colours' | 'parse';
  start: number;
  length: number;
  text: string;
}

/** A document and what happens to it. At the end it is formatted as a whole. */
export interface Trial {
  text: string;
  options: Partial<Settings>;
  steps: Step[];
}

const LONGEST_TEXT = 4000;
const ACTIONS = ['edit', 'edit', 'edit', 'type', 'type', 'range', 'colours', 'parse'];
const OPTIONS = [
  {},
  {},
  { indentSize: 2 },
  { indentSize: 4, tabWidth: 4, useTabs: true },
  { learnStyle: false, alignment: 'strict' },
  { maxBlankLines: 1, insertFinalNewline: true, trimFinalNewlines: true },
];

/** Returns a function that gives the same whole numbers below its argument on every run. */
export function seededRandom(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

/** A mutation of one of the inputs, and some steps. */
export function randomTrial(random, inputs, hotCharacters): Trial {
  const pick = (values) => values[random(values.length)];
  const excerpt = (text, most) => {
    const start = text.length <= most ? 0 : random(text.length - most);
    return text.slice(start, start + most);
  };
  const snippet = () => (random(3) > 0 ? pick(FRAGMENTS) : excerpt(pick(inputs), 1 + random(60)));
  const splice = (text, removed, added) => {
    const at = random(text.length + 1);
    return text.slice(0, at) + added + text.slice(at + removed);
  };
  const mutations = [
    (text) => splice(text, 0, snippet()),
    (text) => splice(text, 1, snippet()),
    (text) => splice(text, 1, ''),
    (text) => splice(text, random(80), ''),
    (text) => splice(text, 0, excerpt(text, random(200))),
    (text) => text.slice(0, random(text.length + 1)),
    (text) => text.replace(/^[ \t]+/gm, ''),
    (text) => text.replace(/^[ \t]*/gm, (indent) => (random(3) > 0 ? indent : ' '.repeat(random(10)))),
    (text) => text.replace(/[ \n]+/g, (gap) => (random(5) > 0 ? gap : pick(['', ' ', '   ', '\n', '\t', ' \n']))),
    (text) => text.replace(/\n\s*/g, ''),
    (text) => text.replace(/\r?\n/g, '\r\n'),
  ];

  const input = pick(inputs);
  let text = random(2) === 0 ? input.slice(0, LONGEST_TEXT) : excerpt(input, LONGEST_TEXT);
  for (let n = random(5); n > 0; n--) text = pick(mutations)(text);
  const steps = Array.from({ length: random(8) }, () => {
    const action = pick(ACTIONS);
    const start = random(text.length + 1);
    if (action === 'type') return { action, start, length: 0, text: pick(['\n', ...hotCharacters]) };
    if (action !== 'edit') return { action, start, length: random(200), text: '' };
    return { action, start, length: pick([0, 0, 1, random(40)]), text: random(4) > 0 ? snippet() : '' };
  });
  return { text, options: pick(OPTIONS), steps };
}

/** The smallest trial that can be found by cutting pieces out of `trial` while `fails` holds. */
export function shrink(trial: Trial, fails): Trial {
  const adopt = (candidate) => {
    const isAdopted = fails(candidate);
    if (isAdopted) trial = candidate;
    return isAdopted;
  };
  for (let before; before !== trial;) {
    before = trial;
    if (Object.keys(trial.options).length > 0) adopt({ ...trial, options: {} });
    for (let i = trial.steps.length - 1; i >= 0; i--) {
      if (!adopt({ ...trial, steps: trial.steps.toSpliced(i, 1) }) && i === 0) adopt(withFirstEditMade(trial));
    }
    for (let size = trial.text.length; size >= 1; size = size > 4 ? size >> 1 : size - 1) {
      for (let at = 0; at < trial.text.length;) if (!adopt(without(trial, at, at + size))) at += size;
    }
  }
  return trial;
}

function withFirstEditMade({ text, options, steps: [first, ...steps] }: Trial): Trial {
  const length = first.action === 'edit' ? first.length : 0;
  return { text: text.slice(0, first.start) + first.text + text.slice(first.start + length), options, steps };
}

function without({ text, options, steps }: Trial, start, end): Trial {
  const moved = (offset) => (offset <= start ? offset : Math.max(start, offset - (end - start)));
  return {
    text: text.slice(0, start) + text.slice(end),
    options,
    steps: steps.map((step) => ({
      ...step,
      start: moved(step.start),
      length: moved(step.start + step.length) - moved(step.start),
    })),
  };
}
