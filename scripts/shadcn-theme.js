/** Each of our variables, the one of shadcn/ui that it takes, and a colour for when that is unset. */
const COLORS = [
  ['surface', 'background', 'Canvas'],
  ['foreground', 'foreground', 'CanvasText'],
  ['accent', 'primary', 'var(--detent-foreground)'],
  ['accent-foreground', 'primary-foreground', 'var(--detent-surface)'],
  ['accent-ring', 'ring', 'var(--detent-accent)'],
  ['overlay-surface', 'popover', 'var(--detent-surface)'],
  ['muted', 'muted-foreground', 'var(--detent-foreground)'],
  ['border', 'border', '#8884'],
  ['red', 'destructive', '#dc2626'],
];

/** Where an app may define a theme. */
const SCOPES = ":root, .light, .dark, [data-theme], [class^='theme-'], [class*=' theme-']";

/** In a mix, a channel of `none` takes the other colour's, so this leaves that colour as it is. */
const NOTHING = 'oklab(none none none / none)';

const register = (name) =>
  `@property ${name} { syntax: '<color>'; inherits: false; initial-value: ${NOTHING}; }`;

/**
 * shadcn.css. A theme's value is a whole colour or a bare HSL triple, so it is read both ways, into
 * two typed properties. The wrong reading is invalid and becomes `NOTHING`, and the two are mixed.
 */
export function shadcnTheme() {
  const colors = COLORS.map(([ours, theirs, fallback]) => {
    const [whole, triple] = [`--detent--whole-${theirs}`, `--detent--triple-${theirs}`];
    return {
      properties: [whole, triple].map(register),
      declarations: [
        `${whole}: var(--${theirs}, ${fallback});`,
        `${triple}: hsl(var(--${theirs}));`,
        `--detent-${ours}: color-mix(in oklab, var(${whole}), var(${triple}));`,
      ],
    };
  });

  return `@layer theme, base, components, utilities;

${colors.flatMap(({ properties }) => properties).join('\n')}

@layer theme {
  :where(${SCOPES}) {
    ${colors.flatMap(({ declarations }) => declarations).join('\n    ')}
    --detent-radius: var(--radius);
  }
}
`;
}
