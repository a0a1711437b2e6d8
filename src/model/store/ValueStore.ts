import type { NullableValues, Intent, Model, Outcome, Values } from '../values/Model.js';
import { isSameValues, Requests } from './Requests.js';

/**
 * What drives a gesture. `motion` is playback or a spring, `native` is a change of the native input
 * by assistive technology, and `code` is a call from the app.
 */
export type Source =
  'drag' | 'hover' | 'key' | 'native' | 'wheel' | 'button' | 'field' | 'motion' | 'code';

export interface StoreOptions {
  model: Model;
  /** Where the thumbs are while the control is empty. */
  blank: Values;
  /** Refuses every intent. */
  isFixed: boolean;
  /** In milliseconds. */
  debounce: number;
  /** Whether a gesture shows at once, though the parent hears of it later. */
  runsAhead: boolean;
}

/** The values last asked for. While `isAhead`, they are shown in place of a controlled value. */
export interface Proposal {
  chosen: NullableValues;
  isAhead: boolean;
}

/** Hears what a store does. A promise from `onChange` or `onEnd` keeps a proposal ahead. */
export interface StoreListener {
  onPropose(proposal: Proposal): void;
  /** The last gesture is over, and any promise for it too, so the parent's value may show again. */
  onSettle(): void;
  onStart(before: NullableValues, source: Source, thumb: number): void;
  onChange(chosen: NullableValues, source: Source): unknown;
  /** `wasReported` is false if a debounce hid the whole gesture from `onChange`. */
  onEnd(chosen: NullableValues, source: Source, wasReported: boolean): unknown;
}

interface Gesture {
  source: Source;
  origin: NullableValues;
  /** The last change, if there has been one. */
  latest?: NullableValues;
  /** The last change that `onChange` heard, and what it returned. */
  reported?: NullableValues;
  result?: unknown;
}

/** `setTimeout` fires at once for anything longer. */
const LONGEST = 2 ** 31 - 1;

const isPromise = (value: unknown) => typeof (value as Promise<unknown>)?.then === 'function';

/**
 * Turns intents into values, and groups them into gestures that each start and end once. A drag is
 * never interrupted; any other gesture ends when one begins.
 */
export class ValueStore {
  readonly #listener: StoreListener;
  readonly #requests = new Requests();
  #options!: StoreOptions;
  #gesture?: Gesture;
  /** The ended gesture whose promise keeps its proposal ahead. */
  #awaited?: Gesture;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(listener: StoreListener) {
    this.#listener = listener;
  }

  get source(): Source | undefined {
    return this.#gesture?.source;
  }

  /** What the next intent starts from, which may be ahead of what is rendered. */
  get expected(): NullableValues {
    const expected = this.#requests.expected(this.#gesture);
    if (!expected || this.#requests.isShown(expected)) return expected;
    // The rules may have changed since it was asked for.
    return this.#options.model.repair(expected);
  }

  get values(): Values {
    return this.expected ?? this.#options.blank;
  }

  /** Takes in what has been rendered, which is the truth. */
  sync(shown: NullableValues, options: StoreOptions): void {
    this.#options = options;
    this.#requests.hear(shown);
  }

  begin(source: Source): void {
    if (this.source === source || this.source === 'drag') return;
    this.end(this.source);
    const origin = this.expected;
    this.#gesture = { source, origin };
    // A held thumb stays under the pointer, though the parent's value ticks on.
    if (source === 'drag' && this.#options.runsAhead) this.#propose(origin);
  }

  /** Applies an intent within the gesture from `source`, which it begins if need be. */
  apply(source: Source, intent: Intent): Outcome {
    this.begin(source);
    const { values } = this;
    if (this.#options.isFixed) return { values, thumb: 'thumb' in intent ? intent.thumb : 0 };
    const outcome = this.#options.model.solve(values, intent);
    const firstMoved = outcome.values.findIndex((value, index) => value !== values[index]);
    // To set what is still shown is to take back a request that a slow parent may yet grant.
    const takesBack = intent.type === 'set' && isSameValues(intent.values, this.expected);
    const before = (takesBack && this.#requests.unanswered) || this.expected;
    this.#change(
      outcome.values,
      'thumb' in intent ? intent.thumb : Math.max(firstMoved, 0),
      before,
    );
    return outcome;
  }

  end(source: Source | undefined): void {
    const gesture = this.#gesture;
    if (!gesture || gesture.source !== source) return;
    this.#report();
    // A listener may have ended it.
    if (this.#gesture !== gesture) return;
    this.#gesture = undefined;

    const { latest, reported } = gesture;
    const result =
      latest === undefined
        ? undefined
        : this.#listener.onEnd(latest, source, reported !== undefined);
    const promises = [gesture.result, result].filter(isPromise);
    if (this.#options.runsAhead && promises.length) this.#stayAhead(gesture, promises);
    else if (latest !== undefined || !this.#awaited) this.#settle();
  }

  /** Lets another source carry the gesture on, as a spring does after a drag. */
  handOver(source: Source): void {
    if (this.#gesture) this.#gesture.source = source;
  }

  /** Takes the gesture back, to where it began unless other values are given. */
  revert(to: NullableValues | undefined = this.#gesture?.origin): void {
    if (to === undefined || this.#gesture?.latest === undefined) return;
    this.#change(this.#repaired(to), 0);
  }

  /** Sets values as a form reset does: reported, but as no gesture of the user's. */
  reset(chosen: NullableValues): void {
    this.end(this.source);
    const hasChanged = !isSameValues(chosen, this.expected);
    this.#awaited = undefined;
    this.#listener.onPropose({ chosen, isAhead: false });
    if (!hasChanged) return;
    this.#requests.add(chosen, undefined);
    this.#listener.onChange(chosen, 'code');
  }

  /** Forgets the gesture, with whatever it has yet to report. */
  abandon(): void {
    clearTimeout(this.#timer);
    this.#gesture = this.#awaited = undefined;
  }

  /** The rules may change during a gesture. Bounds that are missing for now say nothing. */
  #repaired(values: NullableValues) {
    const { model } = this.#options;
    return values && model.hasChoice ? model.repair(values) : values;
  }

  #request(gesture: Gesture, values: NullableValues) {
    gesture.latest = values;
    this.#requests.add(values, gesture);
    this.#propose(values);
  }

  #propose(chosen: NullableValues) {
    this.#listener.onPropose({ chosen, isAhead: this.#options.runsAhead });
  }

  #settle() {
    this.#awaited = undefined;
    if (!this.#gesture) this.#listener.onSettle();
  }

  #stayAhead(gesture: Gesture, promises: unknown[]) {
    this.#awaited = gesture;
    void Promise.allSettled(promises).then(() => {
      if (this.#awaited === gesture) this.#settle();
    });
  }

  #change(chosen: NullableValues, thumb: number, before = this.expected) {
    const gesture = this.#gesture;
    if (!gesture || isSameValues(chosen, before)) return;
    const isFirst = gesture.latest === undefined;
    gesture.latest = chosen;
    if (isFirst) this.#listener.onStart(before, gesture.source, thumb);
    this.#request(gesture, chosen);

    const { debounce } = this.#options;
    if (!debounce) return this.#report();
    clearTimeout(this.#timer);
    if (debounce <= LONGEST) this.#timer = setTimeout(() => this.#report(), debounce);
  }

  #report() {
    clearTimeout(this.#timer);
    const gesture = this.#gesture;
    if (gesture?.latest === undefined) return;
    const repaired = this.#repaired(gesture.latest);
    if (!isSameValues(repaired, gesture.latest)) this.#request(gesture, repaired);
    if (gesture.latest === gesture.reported) return;
    // While debouncing, the values may have gone and come back unseen.
    const known = gesture.reported === undefined ? gesture.origin : gesture.reported;
    if (this.#options.debounce && isSameValues(gesture.latest, known)) return;
    gesture.reported = gesture.latest;
    gesture.result = this.#listener.onChange(gesture.latest, gesture.source);
  }
}
