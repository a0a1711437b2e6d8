const INNER_TOKEN = /var\(--detent--([\w-]+)\)/g;

/** tailwind.css: the tokens as a Tailwind theme. It takes the exports of src/theme's modules. */
export function tailwindTheme(theme) {
  const { neutrals, overridable, paint, palette, radius, shades } = theme;
  const colors = { ...palette, ...neutrals, ...shades };

  /** A token spelled out in full, since a utility may be used outside any component. */
  const expand = (name) =>
    overridable(name, colors[name]).replace(INNER_TOKEN, (_, inner) => expand(inner));

  /** Inside a component, the accent and its shades are those of its `color`. */
  const inContext = (name) => {
    const value = `var(--detent--plain-${name}, ${expand(name)})`;
    return name.startsWith('accent') ? `var(--detent--${name}, ${value})` : value;
  };

  const utilities = [
    ...Object.keys(colors).map((name) => `--color-detent-${name}: ${inContext(name)};`),
    `--radius-detent: ${overridable('radius', radius)};`,
    `--font-detent: ${overridable('font', 'inherit')};`,
  ];

  // A theme cannot hold `@supports`, so older browsers get their colours declared on every element.
  const derived = Object.entries({ ...theme.plainNeutrals, ...theme.plainShades });
  const { usual, ...fromAccent } = paint('accent');
  const plain = Object.entries({
    ...Object.fromEntries(
      Object.keys(palette).map((name) => [name, overridable(name, paint(name).usual)]),
    ),
    ...fromAccent,
    ...Object.fromEntries(derived.map(([name, value]) => [name, overridable(name, value)])),
  }).map(
    ([name, value]) =>
      `--detent--plain-${name}: ${value.replace(INNER_TOKEN, 'var(--detent--plain-$1)')};`,
  );

  return `@theme inline {
  ${utilities.join('\n  ')}
}

${theme.LACKS_RELATIVE_COLORS} {
  * {
    ${plain.join('\n    ')}
  }
}
`;
}
