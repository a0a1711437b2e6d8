import * as Detent from 'detent-ui';

const recipes = { ...Detent } as Record<string, unknown>;

/** The code that dresses a component's part through its recipe, if that has a slot for the part. */
export function recipeFor(component: string, part: string): string | undefined {
  const family = component.replace(/^(XY|.)/, (start) => start.toLowerCase());
  const { slots = {} } = Object(recipes[`${family}Recipe`]) as {
    slots?: Partial<Record<string, string>>;
  };
  const stable = `detent${part.replace(/XY|[A-Z]/g, (start) => `-${start.toLowerCase()}`)}`;
  const slot = Object.keys(slots).find((name) => slots[name]?.split(' ').includes(stable));
  return (
    slot &&
    [
      `const ${family} = tv({ extend: ${family}Recipe, slots: { ${slot}: 'outline-2' } });`,
      `<ThemeProvider recipes={{ ${family} }}>\n  <${component} />\n</ThemeProvider>`,
    ].join('\n\n')
  );
}
