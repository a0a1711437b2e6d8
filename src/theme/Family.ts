import type { ThemeProps } from './props.js';

/** The keys of `ThemeProvider`'s `recipes`. Each is the name of an exported recipe. */
export type RecipeName =
  | 'button'
  | 'carousel'
  | 'colorSlider'
  | 'compareSlider'
  | 'dateField'
  | 'dateRangePicker'
  | 'dateRangeSlider'
  | 'dateSlider'
  | 'dial'
  | 'field'
  | 'numberField'
  | 'numberScrubber'
  | 'popover'
  | 'rangeCalendar'
  | 'rangeSlider'
  | 'seekSlider'
  | 'slider'
  | 'splitSlider'
  | 'text'
  | 'toast'
  | 'tooltip'
  | 'volumeSlider'
  | 'xyPad';

export type Classes = { readonly root: string } & Readonly<Record<string, string>>;

// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- an alias could not name itself
interface AnyFamily extends Family {}

/** A component's class names, written once for both its recipe and its parts. */
export interface Family<C extends Classes = Classes, Base = AnyFamily> {
  /** Without a name it has no recipe, and is dressed by that of the component around it. */
  name?: RecipeName;
  /** The stable class of each part. Parts that share one are told apart by their `slot`. */
  classes: C;
  /** The family whose parts it has too. That one's recipe applies first. */
  base?: Base;
  /** The shapes that it can take. A family that builds on it has none unless it lists them. */
  shapes?: readonly string[];
  /** Where they are not `md`, `accent` and `solid`. */
  defaults?: ThemeProps;
  /**
   * The theme props that components inside it take from it.
   * @default size and color
   */
  shares?: readonly (keyof ThemeProps)[];
}

/** A family after those that it builds on. */
export function lineageOf(family: Family): Family[] {
  return family.base ? [...lineageOf(family.base), family] : [family];
}

export function classesOf(family: Family): Classes {
  return Object.assign({}, ...lineageOf(family).map(({ classes }) => classes));
}

/** The names of a family's slots, its base's among them. */
export type SlotsOf<F> = F extends { classes: infer C; base?: infer Base }
  ? string extends keyof C
    ? never
    : keyof C | SlotsOf<Base>
  : never;

export interface ClassNamesProps<F> {
  /** Classes for the component's parts, by the names of its recipe's slots. */
  classNames?: Partial<Record<SlotsOf<F>, string | false | null>>;
}
