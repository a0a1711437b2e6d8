import { currentEvent } from '../dom/element.js';
import { isSameList } from '../model/math/numbers.js';
import { readNumber } from '../model/props/read.js';
import { ValueStore, type Source } from '../model/store/ValueStore.js';
import type { Handle, Intent, Values } from '../model/values/Model.js';
import { followRenumbering } from './features/focus.js';
import { commitsOnRelease } from './props.js';
import { Reporter } from './Reporter.js';
import type { Control, Feature, UiState, Snapshot } from './types.js';

type RenderUi = (update: (ui: UiState) => UiState) => void;

/**
 * The one `Control`. Features see that interface only, which keeps them from importing this file
 * in a circle. The other members are for `useControl`.
 */
export class Controller implements Control {
  readonly #reporter = new Reporter(this);
  readonly #render: RenderUi;
  #isMounted = false;
  /** The surface, while hidden. React 18 runs no cleanup for a hidden control that it unmounts. */
  #hidden?: Element | null;

  readonly id: string;
  readonly store: ValueStore = new ValueStore(this.#reporter);
  readonly inputs: Map<Handle, HTMLInputElement> = new Map();
  readonly states: Map<object, unknown> = new Map();
  readonly surfaceRef = (element: Element | null): void => void (this.surface = element);
  surface: Element | null = null;
  snapshot!: Snapshot;
  ui: UiState;

  constructor(id: string, ui: UiState, render: RenderUi) {
    this.id = id;
    this.ui = ui;
    this.#render = render;
  }

  get features(): readonly Feature[] {
    return this.snapshot.kind.features;
  }

  get values(): Values {
    return this.store.values;
  }

  get isFixed(): boolean {
    const { isDisabled, isReadOnly } = this.snapshot.state;
    // A disabled `<fieldset>` disables the inputs without a word to React.
    const inputs = [...this.inputs.values()];
    const areAllOff = inputs.length > 0 && inputs.every((input) => input.matches(':disabled'));
    return isDisabled || isReadOnly || areAllOff;
  }

  get isMounted(): boolean {
    return this.#isMounted && (this.#hidden?.isConnected ?? true);
  }

  get isHidden(): boolean {
    return this.#hidden !== undefined;
  }

  setUi(patch: Partial<UiState>): void {
    const keys = Object.keys(patch) as (keyof UiState)[];
    if (keys.every((key) => patch[key] === this.ui[key])) return;
    this.ui = { ...this.ui, ...patch };
    // As a patch, so that an urgent change does not bring one from a transition along.
    this.#render((ui) => ({ ...ui, ...patch }));
  }

  act(source: Source, intent: Intent, event: Event | undefined = currentEvent()): number {
    // A drag has told of itself as it began.
    if (source !== 'motion' && source !== 'drag') {
      for (const feature of this.features) feature.onInput?.(this);
    }
    const before = this.values;
    this.#reporter.event = source === 'motion' ? undefined : event;
    const { values, thumb } = this.store.apply(source, intent);
    this.#reporter.event = undefined;

    if (isSameList(values, before)) return thumb;
    for (const feature of this.features) feature.onMove?.(this, before, source);
    const hasSwapped = intent.type === 'move' && thumb !== intent.thumb;
    if (hasSwapped || values.length !== before.length) followRenumbering(this, thumb);
    return thumb;
  }

  ask<T>(question: (feature: Feature) => T | undefined): T | undefined {
    for (const feature of this.features) {
      const answer = question(feature);
      if (answer !== undefined) return answer;
    }
    return undefined;
  }

  commit(source: Source, intent: Intent, event?: Event): number {
    const thumb = this.act(source, intent, event);
    this.store.end(source);
    return thumb;
  }

  stepOf(handle: Handle, count: number, isPage = false): Intent {
    return this.snapshot.model.step(this.values, handle, count, isPage);
  }

  endSoon(source: Source): void {
    queueMicrotask(() => this.store.end(source));
  }

  withoutFlush(run: () => void): void {
    const couldFlush = this.#reporter.canFlush;
    this.#reporter.canFlush = false;
    try {
      run();
    } finally {
      this.#reporter.canFlush = couldFlush;
    }
  }

  /** Takes in each render as it is committed. */
  receive(snapshot: Snapshot): void {
    this.snapshot = snapshot;
    if (this.#reporter.isPreviewing) return;
    const { props, kind, model, state } = snapshot;
    const debounce = Math.max(readNumber(props.debounce) ?? 0, 0);
    this.store.sync(state.isEmpty ? null : state.values, {
      model,
      blank: state.isEmpty ? state.values : kind.codec.blank,
      isFixed: state.isDisabled || state.isReadOnly || !model.hasChoice,
      debounce,
      runsAhead: debounce > 0 || (kind.runsAhead ?? commitsOnRelease(props)),
    });
  }

  setMounted(isMounted: boolean): void {
    this.#isMounted = isMounted;
    if (!isMounted) this.store.abandon();
  }

  setHidden(isHidden: boolean): void {
    this.#hidden = isHidden ? this.surface : undefined;
  }
}
