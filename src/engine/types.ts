import type { Locale } from 'react-aria-components/I18nProvider';
import type { DragEnd } from '../host/drag.js';
import type { SliderStrings } from '../intl/sliderStrings.js';
import type { Translate } from '../intl/strings.js';
import type { Source, ValueStore } from '../model/store/ValueStore.js';
import type {
  NullableValues,
  Handle,
  Intent,
  Model,
  Position,
  Values,
} from '../model/values/Model.js';
import type { Ids } from '../slots/PartIds.js';
import type { Codec } from './Codec.js';
import type { SliderState, Validation } from './data.js';
import type { Geometry, Spot } from './geometry/Geometry.js';
import type { ControlProps, EndNames } from './props.js';

/** What a family gives the engine to make one kind of control. */
export interface Kind<T> {
  /** The component's name, for errors. */
  name: string;
  locale: Locale;
  model: Model;
  geometry: Geometry;
  codec: Codec<NonNullable<T>>;
  features: readonly Feature[];
  externalStore?: ExternalStore;
  /**
   * Whether the thumb follows a gesture, whatever `value` does meanwhile.
   * @default whether there is an `onChangeEnd` and no `onChange`
   */
  runsAhead?: boolean;
  /** The kind's own errors in some values, or `undefined` to leave them to `validate`. */
  check?(values: Values): string[] | undefined;
  /** Where a single thumb's fill starts, unless the fill says otherwise. */
  fillOffset?: number;
  /** The accessible name when nothing else gives one. */
  defaultLabel?: string;
  /** Which optional parts the first render will have, where that is known. It saves a render. */
  parts?: ExpectedParts;
}

/** Holds the value in place of the engine, for a kind whose numbers cannot hold all of it. */
export interface ExternalStore {
  chosen: NullableValues;
  resetTo: NullableValues;
  /** Hears each change, just before `onChange` does. */
  set(chosen: NullableValues): void;
  /** Resets with the form, where that is more than setting `resetTo`. */
  reset?(control: Control): void;
}

export interface ExpectedParts {
  hasLabel?: boolean;
  hasDescription?: boolean;
}

export type OptionalPart = 'label' | 'description' | 'error';

/** A pointer that is holding something. */
export interface Hold {
  handle: Handle;
  spot: Spot;
  /** Where the handle would be, if it did not snap to stops. */
  position: Position;
  /** When the pointer moved or let go, which on a busy page is well before that is heard. */
  time: number;
  /** Whether the pointer has moved since it was pressed. */
  hasMoved: boolean;
  /** Whether no other pointer is down. */
  isAlone: boolean;
  /** Applies the pointer again, after the axis has moved under it. */
  reapply(): void;
}

/** Something more that acts on a control. It has only the methods that it needs. */
export interface Feature {
  /** The user is about to act, so whatever moves by itself should stop. */
  onInput?(control: Control): void;
  /** The values have changed, with no debouncing. */
  onMove?(control: Control, before: Values, source: Source): void;

  /** The keys that it adds to a thumb, for `aria-keyshortcuts`. */
  shortcuts?: string;
  /** What a key of its own asks for. */
  intentOfKey?(control: Control, handle: Handle, key: string): Intent | undefined;
  /** What a drag from the bare surface takes hold of, in place of bringing a thumb there. */
  handleAt?(control: Control, position: Position): Handle | undefined;
  /** What a press on the bare surface asks for, before any thumb is brought there. */
  intentOfPress?(control: Control, position: Position): Intent | undefined;
  /** The thumb that a press on the bare surface brings there, in place of the nearest. */
  thumbFor?(control: Control, position: Position): number | undefined;
  /** Does what a tap on the bare surface is for, in place of bringing a thumb there. */
  onTap?(control: Control): void;
  /** With `false`, a pointer that takes a thumb leaves the focus where it is. */
  focusesOnDrag?: boolean;
  /** Where a pointer counts as being. */
  attract?(control: Control, spot: Spot): Position | undefined;
  onDrag?(control: Control, hold: Hold): void;
  /** A pointer has let go, and the gesture is about to end. A tap may have held nothing. */
  onDrop?(control: Control, reason: DragEnd, hold: Hold | undefined): void;

  /** The value at which to draw a thumb that is in motion. */
  draw?(value: number, thumb: number): number;
  /** What a screen reader hears for a value, given what it would hear otherwise. */
  speak?(snapshot: Snapshot, value: number, text: string): string;
}

/** All that a control keeps in React state. */
export interface UiState {
  /** What the user last chose, if anything. */
  chosen?: NullableValues;
  /** Whether that shows in place of a controlled value. */
  isAhead: boolean;
  /** A controlled value as it was at first, which a form reset returns to. */
  firstValue?: NullableValues;

  dragged: readonly Handle[];
  /** The dragged thumb that goes if it is let go. */
  removing?: number;
  focused?: Handle;
  isFocusVisible?: boolean;
  /** What is to take focus once it has been rendered. */
  nextFocus?: Handle;
  /** The thumb last used, which buttons act on. */
  active: number;

  /** Whether the user has changed the value or tried to submit it, so that errors show. */
  isEdited?: boolean;
  /** The server errors that a change has outdated. */
  dismissed?: object;

  /** Thumbs that have disabled themselves. */
  disabled: readonly number[];
  /** Where a fill with an `offset` starts. */
  fillOffset?: number;
  /** The text of marks' labels that are more than a string. */
  drawnLabelAt?: (value: number) => string | undefined;
  /** The optional parts that are there, once they differ from those expected. */
  ids?: Ids<OptionalPart>;
  /** The id of a `<label>` outside the control. */
  outerLabelId?: string;
}

/** One render of a control. Parts derive all that they show from it. */
export interface Snapshot {
  control: Control;
  props: ControlProps<unknown> & EndNames;
  kind: Kind<unknown>;
  /** The kind's model, with the thumbs that have disabled themselves locked. */
  model: Model;
  ui: UiState;
  state: SliderState;
  /** The `value`, if there is one. */
  given: NullableValues | undefined;
  /** What a form reset returns to. */
  resetTo: NullableValues;
  /** The errors to show now. */
  validation: Validation;
  /** The message that blocks submitting, if any. */
  blockingMessage: string;
  serverErrors: object;
  /** Of the optional parts that are there. */
  ids: Ids<OptionalPart>;
  /** The group's `aria-label`. */
  label: string | undefined;
  /** The ids of whatever names the control as a whole. */
  labelledBy: string | undefined;
  dir: 'rtl' | undefined;
  translate: Translate<SliderStrings>;
}

/** What a render knows before it has its state. */
export type SnapshotBase = Pick<
  Snapshot,
  'control' | 'props' | 'kind' | 'model' | 'ui' | 'resetTo' | 'translate'
>;

/** The part of a control that lives as long as it does, and that event handlers act through. */
export interface Control {
  readonly id: string;
  readonly store: ValueStore;
  readonly inputs: Map<Handle, HTMLInputElement>;
  /** What features keep for themselves, through `perControl`. */
  readonly states: Map<object, unknown>;
  /** The element that the geometry measures. */
  readonly surface: Element | null;
  readonly surfaceRef: (element: Element | null) => void;
  /** The last render that was committed. */
  readonly snapshot: Snapshot;
  readonly features: readonly Feature[];
  /** These two may be ahead of the snapshot. */
  readonly ui: UiState;
  readonly values: Values;
  readonly isFixed: boolean;
  /** It stays so while Suspense or Activity hides the control. */
  readonly isMounted: boolean;
  readonly isHidden: boolean;

  setUi(patch: Partial<UiState>): void;
  /** Applies an intent within the gesture from `source`, and returns the thumb that is now held. */
  act(source: Source, intent: Intent, event?: Event): number;
  /** The answer of the first feature that has one. */
  ask<T>(question: (feature: Feature) => T | undefined): T | undefined;
  /** Applies an intent as a whole gesture. */
  commit(source: Source, intent: Intent, event?: Event): number;
  /** The intent to move a handle by some steps, or pages. */
  stepOf(handle: Handle, count: number, isPage?: boolean): Intent;
  /** Ends a gesture once React is done with any commit that is under way. */
  endSoon(source: Source): void;
  /** Runs something that may be inside an effect, where React cannot be made to render at once. */
  withoutFlush(run: () => void): void;
}
