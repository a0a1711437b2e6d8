import { isSameList } from './numbers.js';
import { isWithinLimits, type Rules, type Values } from './rules.js';
import { solve, type Intent, type Outcome } from './solve.js';

/**
 * What drives a gesture: `motion` is playback or a spring. A drag is never interrupted; any other
 * gesture ends when one begins.
 */
export type Source =
  'drag' | 'key' | 'wheel' | 'button' | 'field' | 'hover' | 'motion' | 'once' | 'code';

export interface ValueOptions {
  rules: Rules;
  /** Refuses every intent. */
  isFixed: boolean;
  debounce?: number;
  onChange?(values: Values): void;
  onChangeEnd?(values: Values): void;
}

/** The values last asked for. While `isAhead`, they are shown in place of a controlled value. */
export interface Proposal {
  values: Values;
  isAhead: boolean;
}

interface Gesture {
  source: Source;
  origin: Values;
  /** What `onChange` last reported, if anything. */
  reported?: Values;
  latest?: Values;
  /** Everything asked for, to tell a parent's late echo from a value of its own. */
  asked: Set<string>;
}

/** `setTimeout` fires at once for anything longer. */
const LONGEST = 2 ** 31 - 1;

/** Turns intents into values, and groups them into gestures that each end once. */
export class ValueStore {
  /** What the next intent starts from. Input can outrun rendering, so this may be ahead of it. */
  values: Values = [];
  options!: ValueOptions;
  #gesture?: Gesture;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly propose: (proposal: Proposal) => void,
    private readonly showNow: (values: Values) => void,
  ) {}

  get source(): Source | undefined {
    return this.#gesture?.source;
  }

  /** Takes in what has been rendered, which is the truth. */
  sync(shown: Values, options: ValueOptions): void {
    this.options = options;
    const isEcho = this.source === 'drag' && this.#gesture?.asked.has(shown.join());
    if (!isEcho || !isWithinLimits(this.values, options.rules)) this.values = shown;
  }

  begin(source: Source): void {
    if (this.source === source || this.source === 'drag') return;
    this.end(this.source, source !== 'code');
    this.#gesture = { source, origin: this.values, asked: new Set([this.values.join()]) };
  }

  /** Applies an intent within the gesture from `source`, which it begins if need be. */
  apply(source: Source, intent: Intent): Outcome {
    this.begin(source);
    const { rules, isFixed } = this.options;
    if (isFixed) return { values: this.values, thumb: 'thumb' in intent ? intent.thumb : 0 };
    const outcome = solve(this.values, intent, rules);
    this.#change(outcome.values);
    return outcome;
  }

  /** Applies an intent as a whole gesture. */
  commit(source: Source, intent: Intent): Outcome {
    const outcome = this.apply(source, intent);
    this.end(source, source !== 'code');
    return outcome;
  }

  /** React cannot render at once from an effect, so a call that may be in one has no `canRender`. */
  end(source: Source | undefined, canRender = true): void {
    const gesture = this.#gesture;
    if (!gesture || gesture.source !== source) return;
    this.#report();
    this.#gesture = undefined;
    if (!gesture.latest) return;
    if (canRender && gesture.reported) this.showNow(gesture.latest);
    this.propose({ values: gesture.latest, isAhead: false });
    if (gesture.reported) this.options.onChangeEnd?.(gesture.latest);
  }

  /** Lets another source carry the gesture on. */
  handOver(source: Source): void {
    if (this.#gesture) this.#gesture.source = source;
  }

  /** Brings back the values from before the gesture. */
  revert(): void {
    if (this.#gesture) this.#change(this.#gesture.origin);
  }

  /** Sets values as a form reset does: reported, but as no gesture of the user's. */
  reset(values: Values): void {
    this.end(this.source, false);
    const hasChanged = !isSameList(values, this.values);
    this.values = values;
    this.propose({ values, isAhead: false });
    if (hasChanged) this.options.onChange?.(values);
  }

  /** Forgets the gesture, with whatever it has yet to report. */
  abandon(): void {
    clearTimeout(this.#timer);
    this.#gesture = undefined;
  }

  #change(values: Values): void {
    if (!this.#gesture || isSameList(values, this.values)) return;
    const { debounce } = this.options;
    this.values = this.#gesture.latest = values;
    this.#gesture.asked.add(values.join());
    this.propose({ values, isAhead: !!debounce });
    if (!debounce) return this.#report();
    clearTimeout(this.#timer);
    if (debounce <= LONGEST) this.#timer = setTimeout(() => this.#report(), debounce);
  }

  #report(): void {
    clearTimeout(this.#timer);
    const gesture = this.#gesture;
    if (!gesture?.latest || gesture.latest === gesture.reported) return;
    // While debouncing, the values may have gone and come back unseen.
    if (this.options.debounce && isSameList(gesture.latest, gesture.reported ?? gesture.origin)) {
      return;
    }
    gesture.reported = gesture.latest;
    this.options.onChange?.(gesture.latest);
  }
}
