import { expect, test } from 'vitest';
import { LastResolved } from '../../server/src/settings/last-resolved.js';

const layers = (values, origin = 'a file') => [{ origin, values }];

test('layers that say the same give the same object', () => {
  const last = new LastResolved();
  expect(last.of(layers({ indentSize: 3 }))).toBe(last.of(layers({ indentSize: 3 })));
});

test('a value that is changed in place, added or removed is seen, and so is another origin', () => {
  const last = new LastResolved();
  const values: { indentSize?: number; tabWidth?: number } = { indentSize: 3 };
  const now = () => last.of(layers(values)).settings.values;
  expect(now().indentSize).toBe(3);
  values.indentSize = 5;
  expect(now().indentSize).toBe(5);
  values.tabWidth = 6;
  expect(now().tabWidth).toBe(6);
  delete values.indentSize;
  expect(now().indentSize).toBe(4);
  expect(last.of(layers(values, 'another')).settings.sources.get('tabWidth').origin).toBe('another');
});
