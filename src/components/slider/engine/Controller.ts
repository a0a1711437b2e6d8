import { flushSync } from 'react-dom';
import { createGuard, type Guard } from '../../../dom/shield.js';
import { readNumber } from '../../../model/read.js';
import { isRightToLeft } from '../../../dom/element.js';
import { announce } from '../../../dom/announce.js';
import { resetWithForm } from '../../../dom/form.js';
import { snap } from '../../../model/axis.js';
import { isSameList } from '../../../model/numbers.js';
import { repair, type Rules, type Values } from '../../../model/rules.js';
import type { Intent } from '../../../model/solve.js';
import { ValueStore, type Proposal, type Source } from '../../../model/ValueStore.js';
import { PartIds, type Ids } from '../../../slots/PartIds.js';
import type { Engine } from './Engine.js';
import { press } from './pointer.js';
import type { EngineOptions, EngineProps, Handle, InputProps, SliderAria } from './types.js';

type OptionalPart = 'label' | 'description' | 'error';

/** What a slider remembers between renders. */
export interface Memory extends Proposal {
  dragged?: Handle;
  isRemoving?: boolean;
  focused?: Handle;
  isFocusVisible?: boolean;
  /** The thumb last used, which buttons act on. */
  active: number;
  /** Thumbs that have disabled themselves. */
  disabled: readonly number[];
  /** Where a fill with an `offset` starts. */
  origin?: number;
  /** Whether the user has changed the value or tried to submit it, so that errors show. */
  isEdited?: boolean;
  /** The server errors that a change has outdated. */
  dismissed?: object;
  /** The text of marks' labels that are more than a string. */
  markLabels?: ReadonlyMap<number, string>;
  /** The optional parts that are there, once they differ from those expected. */
  ids?: Ids<OptionalPart>;
}

/** The part of a slider that lives as long as it does, and that event handlers act through. */
export class Controller {
  readonly store: ValueStore = new ValueStore(
    (proposal) => this.remember(proposal),
    (values) => this.#showNow(values),
  );
  readonly guard: Guard = createGuard();
  isMounted = false;
  /** Whether the last render had a `value`. */
  isControlled = false;
  readonly inputs: Map<Handle, HTMLInputElement> = new Map();
  /** Made once for each handle. */
  readonly handlers: Map<Handle, InputProps> = new Map();
  /** The values of the marks on screen. */
  readonly magnets: Set<{ value: number }> = new Set();
  /** As last rendered. */
  options!: EngineOptions;
  track: Element | null = null;
  /** Set while a pointer is down. */
  stopFollowing?: () => void;
  /** Where a dragging pointer is, and a way to apply it again after the axis has moved under it. */
  pointer?: { position: number; length: number; replay(): void };
  /** For a stepper button that is held down. */
  repeatTimer?: ReturnType<typeof setTimeout>;
  hasRepeated = false;

  readonly trackProps: SliderAria['trackProps'] = {
    ref: (element) => void (this.track = element),
    onPointerDown: (event) => press(this, event),
  };

  readonly #parts = new PartIds<OptionalPart>((ids) => this.remember({ ids }));
  #serverErrors?: object;
  #message?: string;
  #nextFocus?: Handle;
  #engine!: Engine;

  constructor(
    readonly id: string,
    public memory: Memory,
    private readonly render: (memory: Memory) => void,
  ) {}

  get values(): Values {
    return this.store.values;
  }

  /** A disabled `<fieldset>` disables the inputs without a word to React. */
  get isFixed(): boolean {
    const inputs = [...this.inputs.values()];
    const isOff = inputs.length > 0 && inputs.every((input) => input.matches(':disabled'));
    return this.store.options.isFixed || isOff;
  }

  remember(patch: Partial<Memory>): void {
    const keys = Object.keys(patch) as (keyof Memory)[];
    if (keys.every((key) => patch[key] === this.memory[key])) return;
    this.render((this.memory = { ...this.memory, ...patch }));
  }

  get props(): EngineProps {
    return this.options.props;
  }

  get rules(): Rules {
    return this.store.options.rules;
  }

  /** Takes in each render as it is committed. */
  take(engine: Engine): void {
    const { state, rules, options } = engine;
    this.#engine = engine;
    this.options = options;
    this.store.sync(state.values, {
      rules,
      debounce: Math.max(readNumber(options.props.debounce) ?? 0, 0),
      isFixed: state.isDisabled || state.isReadOnly,
      onChange: this.#onChange,
      onChangeEnd: (values) => this.isMounted && this.options.onChangeEnd?.(values),
    });
  }

  /** Catches up with what a render has done to the elements. */
  sync({ state: { isDisabled }, options, ids }: Engine): void {
    const { value, defaultValue, fallback = [] } = options;
    if (this.isControlled && !value) this.remember({ values: defaultValue ?? fallback });
    this.isControlled = !!value;
    this.#parts.sync(ids);
    // A disabled input never sees the key come up.
    if (isDisabled) this.store.end('key', false);

    // An input that is disabled or removed loses focus without a blur event.
    const { focused } = this.memory;
    if (focused !== undefined && this.inputs.get(focused)?.disabled !== false) {
      this.remember({ focused: undefined });
    }

    const nextFocus = this.#nextFocus;
    this.#nextFocus = undefined;
    if (nextFocus !== undefined) this.focus(nextFocus, !!this.memory.isFocusVisible);
  }

  /** Renders values at once, so that the form holds them whatever the parent has answered. */
  #showNow(values: Values): void {
    if (isSameList(values, this.#engine.state.values)) return;
    flushSync(() => this.remember({ values, isAhead: true }));
  }

  /** A drag outlasts being hidden. Anything else has missed its end. */
  show(): void {
    const { source } = this.store;
    if (source !== 'drag') this.store.end(source, false);
    // Focus may have come before hydration, or gone while the slider was hidden.
    const [focused, input] = [...this.inputs].find(([, each]) => each.matches(':focus')) ?? [];
    if (focused === this.memory.focused) return;
    this.remember({ focused, isFocusVisible: input?.matches(':focus-visible') });
  }

  hide(): void {
    clearTimeout(this.repeatTimer);
  }

  mount(): void {
    this.isMounted = true;
  }

  unmount(): void {
    this.isMounted = false;
    this.stopFollowing?.();
    this.stopFollowing = this.pointer = undefined;
    this.store.abandon();
  }

  partProps(part: OptionalPart): SliderAria['descriptionProps'] {
    return { id: `${this.id}-${part}`, ref: this.#parts.refFor(part) };
  }

  get labelProps(): SliderAria['labelProps'] {
    // `htmlFor` would make VoiceOver on iOS drop the thumb's own name.
    return { ...this.partProps('label'), onClick: () => this.focus() };
  }

  readonly #onChange = (values: Values): void => {
    this.remember({ isEdited: true, dismissed: this.#serverErrors });
    this.options.onChange?.(values);
  };

  /** Takes in the server's errors, and the message that blocks submitting, if any. */
  setErrors(serverErrors: object, message: string): void {
    if (this.#message) this.inputs.forEach((input) => input.setCustomValidity(''));
    this.#serverErrors = serverErrors;
    this.#message = message;
    this.inputs.forEach((input) => this.joinForm(input));
  }

  /** Nothing undoes this, since an input that React has hidden still belongs to its form. */
  joinForm(input: HTMLInputElement): void {
    // Every input carries the message, since a disabled one would not block submitting.
    if (this.#message) input.setCustomValidity(this.#message);
    resetWithForm(input, this);
  }

  reset(): void {
    this.options.onInput?.();
    if (this.options.reset) this.options.reset();
    else this.store.reset(repair(this.#engine.resetValues, this.rules));
    this.remember({ isEdited: false, dismissed: this.#serverErrors });
  }

  setMarkLabel(value: number, text: string | undefined): void {
    const markLabels = new Map(this.memory.markLabels);
    if (markLabels.get(value) === text) return;
    if (text) markLabels.set(value, text);
    else markLabels.delete(value);
    this.remember({ markLabels });
  }

  /** Has a screen reader say where a handle is now, after a change made from somewhere else. */
  announce(origin: Element, handle?: Handle): void {
    // By then the parent has had its say.
    announce(origin, () => {
      const { thumbs, state } = this.#engine;
      const thumb = typeof handle === 'number' ? thumbs[handle] : undefined;
      return thumb?.inputProps['aria-valuetext'] ?? state.getFormattedValue();
    });
  }

  isLocked(thumb: number): boolean {
    return !!this.rules.locked?.includes(thumb);
  }

  setThumbDisabled(thumb: number, isDisabled: boolean): void {
    const { disabled } = this.memory;
    if (disabled.includes(thumb) === isDisabled) return;
    const others = disabled.filter((index) => index !== thumb);
    this.remember({ disabled: isDisabled ? [...others, thumb] : others });
  }

  /** Focuses a handle, or else the first thumb that can take focus. */
  focus(
    handle: Handle = this.values.findIndex((_, thumb) => !this.isLocked(thumb)),
    isFocusVisible = true,
  ): void {
    this.inputs.get(handle)?.focus({ preventScroll: true });
    // Browsers guess badly at whether a script's focus came from a pointer.
    this.remember({ isFocusVisible });
  }

  /** Moves focus after the next render, when the thumb exists and has its new value. */
  focusLater(handle: Handle): void {
    this.#nextFocus = handle;
  }

  /** Applies an intent, and returns the thumb that is now held. Focus follows it. */
  act(source: Source, intent: Intent): number {
    // A drag has told of itself as it began.
    if (source !== 'motion' && source !== 'drag') this.options.onInput?.();
    const before = this.values;
    const { values, thumb } =
      source === 'once' || source === 'code'
        ? this.store.commit(source, intent)
        : this.store.apply(source, intent);
    if (!isSameList(values, before)) this.options.onMove?.(before, values, source);
    const isRenumbered =
      values.length !== before.length || (intent.type === 'move' && thumb !== intent.thumb);
    if (isRenumbered) {
      if (this.memory.focused !== undefined) this.focusLater(thumb);
      this.remember({ active: thumb });
    }
    return thumb;
  }

  moveTo(handle: Handle, to: number, isExact = false): Intent {
    return handle === 'range'
      ? { type: 'shift', to, isExact }
      : { type: 'move', thumb: handle, to, isExact };
  }

  valueOf(handle: Handle): number {
    return this.values[handle === 'range' ? 0 : handle]!;
  }

  /** The value `count` steps from a handle, or `count` pages. */
  stepFrom(handle: Handle, count: number, isPage = false): number {
    const { rules } = this;
    const { pageStep } = this.options;
    const axis = (handle === 'range' && rules.axis.regular) || rules.axis;
    const value = this.valueOf(handle);
    if (!isPage) return axis.step(value, count);
    if (!pageStep) return axis.step(value, count * axis.pageSteps);
    const further = count > 0 ? Math.max : Math.min;
    return further(snap(axis, value + count * pageStep), axis.step(value, count));
  }

  step(source: Source, handle: Handle, count: number, isPage = false): void {
    const exact = this.options.stride?.(this.valueOf(handle), count, handle, isPage);
    const to = exact ?? this.stepFrom(handle, count, isPage);
    const intent = this.moveTo(handle, to, exact !== undefined);
    this.act(source, intent.type === 'move' ? { ...intent, isStep: true } : intent);
  }

  /** Adds a thumb in the middle of the wider gap beside another. */
  addBeside(thumb: number): void {
    const { axis } = this.rules;
    const at = (index: number, end: number) => axis.toPosition(this.values[index] ?? end);
    const [below, own, above] = [at(thumb - 1, axis.min), at(thumb, 0), at(thumb + 1, axis.max)];
    const middle = (own + (own - below > above - own ? below : above)) / 2;
    this.act('once', { type: 'add', at: axis.toValue(middle) });
  }

  /** 1 if going right (`x`) or up (`y`) raises the value, -1 if it lowers it. */
  signOf(screenAxis: 'x' | 'y', fallback: Element): number {
    const { orientation, isInverted = false } = this.props;
    const isAlong = (screenAxis === 'y') === (orientation === 'vertical');
    const isMirrored = screenAxis === 'x' && isRightToLeft(this.track ?? fallback);
    return isMirrored !== (isAlong && isInverted) ? -1 : 1;
  }
}
