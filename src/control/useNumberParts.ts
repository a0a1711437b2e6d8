import { useCallback } from 'react';
import { ButtonContext } from 'react-aria-components/Button';
import { NumberFieldContext } from 'react-aria-components/NumberField';
import { linkedField } from '../engine/features/fields.js';
import { activeThumb } from '../engine/features/focus.js';
import { commandButton, stepButton } from '../engine/features/steppers.js';
import { addBeside } from '../engine/features/thumbEditing.js';
import type { Snapshot } from '../engine/types.js';
import { MAX_THUMBS, type Rules } from '../model/values/rules.js';
import { usePublish, type Publish } from '../slots/usePublish.js';
import { withPurpose } from '../parts/button/purpose.js';
import type { NumberFormat } from '../intl/numberFormat.js';

const purposes = () => ({
  increment: withPurpose('increase'),
  decrement: withPurpose('decrease'),
  add: withPurpose('addThumb'),
  remove: withPurpose('removeThumb'),
});

/** The `Button` slots `increment`, `decrement`, `add` and `remove`, for the thumb last used. */
export function useStepperSlots(
  { control, model, state, ui }: Snapshot,
  { minThumbs = 1, maxThumbs = MAX_THUMBS }: Pick<Rules, 'minThumbs' | 'maxThumbs'>,
): Publish {
  const { values, isEmpty } = state;
  const thumb = activeThumb(ui.active, values.length);
  const isDisabled = state.isDisabled || state.isReadOnly || undefined;
  const isLocked = model.isLocked(thumb);
  const isAtTop = isLocked || (!isEmpty && model.isAtEnd(values, thumb, 1));
  const isAtBottom = isLocked || (!isEmpty && model.isAtEnd(values, thumb, -1));
  const isFull = values.length >= maxThumbs;
  const isBare = isLocked || values.length <= minThumbs;

  const wiring = useCallback(() => {
    // At a limit a button stays focusable, or pressing it up to there would lose the focus.
    const when = (isSpent: boolean) => ({ isDisabled, 'aria-disabled': isSpent || undefined });
    return {
      increment: { ...stepButton(control, 1), ...when(isAtTop) },
      decrement: { ...stepButton(control, -1), ...when(isAtBottom) },
      add: { ...commandButton(control, (active) => addBeside(control, active)), ...when(isFull) },
      remove: {
        ...commandButton(control, (active) => ({ type: 'remove', thumb: active })),
        ...when(isBare),
      },
    };
  }, [control, isDisabled, isAtTop, isAtBottom, isFull, isBare]);
  return usePublish(ButtonContext, { wiring, defaults: purposes });
}

/** The `NumberField` slots `0`, `1`… and `start` and `end`, each bound to its thumb. */
export function useLinkedFields(snapshot: Snapshot, format: NumberFormat): Publish {
  return usePublish(NumberFieldContext, {
    wiring() {
      const fields = snapshot.state.values.map((_, thumb) => linkedField(snapshot, thumb, format));
      const ends = fields.length > 1 && { start: fields[0]!, end: fields.at(-1)! };
      return { ...Object.fromEntries(fields.entries()), ...ends };
    },
  });
}
