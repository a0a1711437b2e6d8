import { themeRecipe } from 'detent-ui';
import { tv } from 'tailwind-variants/lite';
import { expect, test } from 'vitest';
import { themeClasses } from '../../src/theme/props';

const families = Object.values(
  import.meta.glob('../../src/intl/*Strings.ts', { eager: true }),
).flatMap(Object.entries);
const outline = (strings) =>
  Object.entries(strings).map(([key, text]) => [
    key,
    text.trim() !== '',
    text.match(/{\d}/g)?.sort(),
  ]);

test.each(families)(
  '%s has every string, with its placeholders, in twelve languages',
  (_, translations) => {
    expect(Object.keys(translations).sort().join(' ')).toBe('ar de en es fr he it ja ko pt ru zh');
    for (const strings of Object.values(translations))
      expect(outline(strings)).toEqual(outline(translations.en));
  },
);

test('no two families use one key, as StringsContext holds them all', () => {
  const keys = families.flatMap(([, translations]) => Object.keys(translations.en));
  expect(keys).toEqual([...new Set(keys)]);
});

test('themeRecipe gives the classes that the components have', () => {
  const cases = Object.entries(themeRecipe.variants).flatMap(([prop, values]) =>
    Object.keys(values).map((value) => ({ [prop]: value })),
  );
  expect(cases).toHaveLength(3 + 4 + 11);
  const extended = tv({ extend: themeRecipe });
  for (const props of [{}, ...cases]) {
    expect([themeRecipe(props), extended(props)]).toEqual(Array(2).fill(themeClasses(props)));
  }
  expect(themeRecipe({ size: 'xl', className: 'mine' })).toMatch(/ detent-size-xl .* mine$/);
});
