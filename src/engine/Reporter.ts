import { startTransition } from 'react';
import { flushSync } from 'react-dom';
import { fireChange, markChanged } from '../dom/form.js';
import { isSameValues } from '../model/store/Requests.js';
import type { Proposal, Source, StoreListener } from '../model/store/ValueStore.js';
import type { NullableValues } from '../model/values/Model.js';
import type { ChangeReason } from './props.js';
import type { Control } from './types.js';

const REASONS: Record<Source, ChangeReason> = {
  drag: 'pointer',
  hover: 'pointer',
  key: 'keyboard',
  native: 'keyboard',
  wheel: 'wheel',
  button: 'button',
  code: 'button',
  field: 'field',
  motion: 'playback',
};

/** Tells the app and its form what a control's store has done. */
export class Reporter implements StoreListener {
  /** The browser's event behind the intent that is being applied. */
  event?: Event;
  /** False while React may be rendering, and so cannot be made to render at once. */
  canFlush = true;
  /** Whether the control is showing a value for the form's sake only, which the parent has not given. */
  isPreviewing = false;

  readonly #control: Control;
  /** Whether React's `onChange` on the form has yet to hear of the last change. */
  #isFormBehind = false;
  /** What the app last heard, and the first thumb that had changed in it. */
  #heard: NullableValues = null;
  #changed = 0;

  constructor(control: Control) {
    this.#control = control;
  }

  onPropose(proposal: Proposal): void {
    this.#control.setUi(proposal);
  }

  onSettle(): void {
    // A router renders the new `value` in a transition. An urgent update here would show the old one first.
    startTransition(() => this.#control.setUi({ isAhead: false }));
  }

  onStart(before: NullableValues, source: Source, thumb: number): void {
    const { snapshot, isMounted } = this.#control;
    this.#heard = before;
    const details = { reason: REASONS[source], thumb, event: this.event };
    if (isMounted) snapshot.props.onChangeStart?.(this.#toValue(before), details);
  }

  onChange(chosen: NullableValues, source: Source): unknown {
    const control = this.#control;
    if (!control.isMounted) return;
    const { props, kind, serverErrors } = control.snapshot;
    control.setUi({ isEdited: true, dismissed: serverErrors });
    this.#changed = chosen?.findIndex((value, thumb) => value !== this.#heard?.[thumb]) ?? 0;
    this.#heard = chosen;
    kind.externalStore?.set(chosen);
    const result = props.onChange?.(this.#toValue(chosen));

    // The browser fires its own event for a native change, and none for one made by code.
    this.#isFormBehind = source !== 'native' && source !== 'code';
    if (this.#isFormBehind && this.canFlush && this.#input?.form) {
      this.#whileShown(chosen, () => this.#tellForm('input'));
    }
    return result;
  }

  onEnd(chosen: NullableValues, source: Source, wasReported: boolean): unknown {
    const { snapshot, isMounted } = this.#control;
    const { onChangeStart, onChangeEnd } = snapshot.props;
    // A debounce may have hidden the gesture from `onChange`, but an `onChangeStart` needs its end.
    if (!isMounted || !(wasReported || onChangeStart)) return;
    const end = () => onChangeEnd?.(this.#toValue(chosen));
    const isInForm = !!this.#input?.form;
    if (!this.canFlush || !(isInForm || onChangeEnd)) return end();

    return this.#whileShown(chosen, () => {
      if (isInForm && wasReported && source !== 'native') this.#tellForm('change');
      return end();
    });
  }

  #toValue(chosen: NullableValues) {
    return chosen && this.#control.snapshot.kind.codec.toValue(chosen);
  }

  /** The input that the form's events come from. */
  get #input() {
    const { inputs } = this.#control;
    return inputs.get(this.#changed) ?? inputs.get(0);
  }

  #tellForm(type: 'input' | 'change') {
    const input = this.#input;
    if (!input) return;
    if (this.#isFormBehind) markChanged(input);
    this.#isFormBehind = false;
    fireChange(input, type);
  }

  /** Calls something while the inputs hold some values, whatever the parent has made of them so far. */
  #whileShown<T>(chosen: NullableValues, call: () => T): T {
    const control = this.#control;
    const isShown = () => {
      const { isEmpty, values } = control.snapshot.state;
      return isSameValues(chosen, isEmpty ? null : values);
    };
    // Most parents have set their state already, and an empty flush renders it.
    if (!isShown()) flushSync(() => {});
    if (isShown()) return call();

    const { isAhead } = control.ui;
    this.isPreviewing = true;
    try {
      flushSync(() => control.setUi({ chosen, isAhead: true }));
      return call();
    } finally {
      this.isPreviewing = false;
      control.setUi({ isAhead });
    }
  }
}
