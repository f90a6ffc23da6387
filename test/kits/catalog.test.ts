import { expect, test } from 'vitest';
import { getKits } from '../../server/src/index.js';
import { CATALOG } from '../../server/src/kits/catalog.js';

test('the library has every kit of the catalog, in its order', () => {
  expect(getKits().map(({ id }) => id)).toEqual(CATALOG.map(({ id }) => id));
});

test.each(CATALOG)('the entry for $id says what its kit does', async (entry) => {
  const kit = await entry.load();
  expect(getKits()).toContain(kit);
  expect(entry).toMatchObject({ id: kit.id, extensions: kit.extensions });
  expect(entry.aliases).toEqual(kit.aliases);
  expect(new Set(entry.hotCharacters)).toEqual(new Set(kit.formatter.hotCharacters));
  expect(entry.actionNames ?? []).toEqual(kit.actions?.map(({ name }) => name) ?? []);
});
