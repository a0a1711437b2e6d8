import { clsx } from 'clsx';
import type { CSSProperties } from 'react';
import { warn } from '../model/props/warn.js';
import { classesOf, lineageOf, type Family, type RecipeName } from './Family.js';
import { COLORS, NEUTRALS, SHADES } from './names.js';
import { DEFAULT_THEME, themeClasses, type ThemeProps } from './props.js';

/** Any tailwind-variants recipe. It is only ever called, so that library need not be loaded. */
export interface AnyRecipe {
  (props?: never): unknown;
  defaultVariants?: object;
}

export type Recipes = Partial<Record<RecipeName, AnyRecipe>>;

/** What components take from above. */
export interface Theme extends ThemeProps {
  recipes?: Recipes;
  /** Every provider's `shape`, the nearest first. A family takes the first that it has. */
  shapes?: readonly string[];
  mergeClasses?: (classes: string) => string;
  /** What the enclosing component's recipes and `classNames` add to its parts, by class and slot. */
  parts?: ReadonlyMap<string, string>;
}

/** The classes and the theme of one component. */
export interface Look {
  className: string;
  style: CSSProperties | undefined;
  /** For the parts and components inside it. */
  inner: Theme;
}

const THEME_PROPS = ['size', 'color', 'variant'] as const;

/** A class list with more classes, each once. */
export function addClasses(own: string, more: string | undefined): string {
  if (!more) return own;
  // The later of two wins with a class merger, so that is the one to keep.
  return [...new Set(`${own} ${more}`.split(' ').reverse())].reverse().join(' ');
}

/** A part's whole class list, through the app's merger if it has given one. */
export function mergeClasses(theme: Theme, classes: string): string {
  return theme.mergeClasses?.(classes) ?? classes;
}

/** What the enclosing component's recipes add to a part. */
export function partClasses(
  { parts }: Theme,
  stable: string,
  slot?: string | null,
): string | undefined {
  return parts && (parts.get(`${stable} [${slot}]`) ?? parts.get(stable));
}

/** The same for a component's own markup, which is above the context that its parts read. */
export function classIn({ inner }: Look, stable: string): string {
  return mergeClasses(inner, addClasses(stable, partClasses(inner, stable)));
}

function recipesFor(family: Family, { recipes }: Theme): AnyRecipe[] {
  return recipes ? lineageOf(family).flatMap(({ name }) => (name && recipes[name]) || []) : [];
}

/** The classes that recipes give each slot, beyond ours. One without slots is for the root. */
export function recipeClassesOf(
  family: Family,
  theme: Theme,
  props: ThemeProps,
): Map<string, string> {
  const recipeClasses = new Map<string, string>();
  if (!theme.recipes) return recipeClasses;
  const ours = `${Object.values(classesOf(family)).join(' ')} ${themeClasses(props)}`.split(' ');
  for (const recipe of recipesFor(family, theme)) {
    const result = recipe(props as never) as string | Record<string, () => string | undefined>;
    const slots = typeof result === 'string' ? { root: () => result } : result;
    for (const [name, classesFor] of Object.entries(slots ?? {})) {
      const slot = name === 'base' ? 'root' : name;
      const added = classesFor()
        ?.split(' ')
        .filter((each) => !ours.includes(each));
      if (added?.length)
        recipeClasses.set(slot, [recipeClasses.get(slot) ?? [], added].flat().join(' '));
    }
  }
  return recipeClasses;
}

function partsOf(family: Family, recipeClasses: Map<string, string>) {
  if (!recipeClasses.size) return undefined;
  const classes = classesOf(family);
  const all = Object.values(classes);
  // Any content may hold a `Text`, so that is always known by its slot.
  const isUnique = (stable: string) =>
    stable !== 'detent-text' && all.indexOf(stable) === all.lastIndexOf(stable);
  const keyOf = (slot: string, stable = '') => (isUnique(stable) ? stable : `${stable} [${slot}]`);
  const parts = [...recipeClasses].filter(([slot]) => slot !== 'root' && slot in classes);
  return new Map(parts.map(([slot, added]) => [keyOf(slot, classes[slot]), added]));
}

/** What has been asked for: by a prop, a provider, or a team's own `defaultVariants`. */
function chosenTheme(family: Family, props: ThemeProps, outer: Theme): ThemeProps {
  const usual = { ...DEFAULT_THEME, ...family.defaults };
  const defaults = recipesFor(family, outer).map((recipe) => recipe.defaultVariants as ThemeProps);
  const choose = (prop: keyof ThemeProps) =>
    props[prop] ??
    outer[prop] ??
    defaults.map((each) => each?.[prop]).findLast((value) => value && value !== usual[prop]);
  return Object.fromEntries(THEME_PROPS.map((prop) => [prop, choose(prop)]));
}

/** An own colour is read from `--detent-` and its name, which has to be free. */
function checkOwnColor(color: string) {
  const tokens: string[] = [...NEUTRALS, ...SHADES, 'overlay-surface', 'radius', 'font'];
  if (tokens.includes(color)) {
    warn('Theme', `color="${color}" collides with the token --detent-${color}. Rename the colour.`);
  } else if (/[#(\s]/.test(color)) {
    warn('Theme', `color takes a name, not "${color}". Set --detent-accent to that instead.`);
  }
}

export interface LookOptions {
  shape?: string;
  classNames?: object;
  /** An invalid control is always red. */
  isInvalid?: boolean;
  /** The component's `slot`, by which the recipe of the one around it may know it. */
  slot?: string | null;
}

export function lookOf(
  family: Family,
  props: ThemeProps,
  outer: Theme,
  options: LookOptions,
): Look {
  const { classes, defaults, shapes, shares = ['size', 'color'] } = family;
  const chosen = chosenTheme(family, props, outer);
  const shown = {
    size: chosen.size ?? defaults?.size ?? DEFAULT_THEME.size,
    variant: chosen.variant ?? defaults?.variant ?? DEFAULT_THEME.variant,
    color: options.isInvalid ? 'red' : (chosen.color ?? defaults?.color ?? DEFAULT_THEME.color),
  };
  const isOwnColor = !COLORS.some((color) => color === shown.color);
  if (isOwnColor && process.env.NODE_ENV !== 'production') checkOwnColor(shown.color);
  const added = recipeClassesOf(family, outer, shown);
  const { root, ...ofParts } = { ...options.classNames } as Record<string, string | undefined>;
  for (const [slot, given] of Object.entries(ofParts))
    added.set(slot, clsx(added.get(slot), given));

  let className = `${classes.root} ${themeClasses(shown)}${isOwnColor ? ' detent-color-own' : ''}`;
  const shape = [options.shape, ...(outer.shapes ?? [])].find(
    (each) => each && shapes?.includes(each),
  );
  if (shape) className += ` detent-shape-${shape}`;
  className = addClasses(
    className,
    clsx(added.get('root'), partClasses(outer, classes.root, options.slot), root),
  );
  return {
    className,
    style: isOwnColor
      ? ({ '--detent--own': `var(--detent-${shown.color})` } as CSSProperties)
      : undefined,
    inner: {
      ...outer,
      ...Object.fromEntries(shares.map((prop) => [prop, chosen[prop]])),
      parts: family.name ? partsOf(family, added) : outer.parts,
    },
  };
}
