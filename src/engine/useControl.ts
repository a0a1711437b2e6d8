import { useId, useInsertionEffect, useState } from 'react';
import { useLocale } from 'react-aria-components/I18nProvider';
import { useLayoutEffect } from '../hooks/useLayoutEffect.js';
import { sliderStrings } from '../intl/sliderStrings.js';
import { useStrings } from '../intl/strings.js';
import { invariant } from '../model/invariant.js';
import { MAX_THUMBS } from '../model/rules.js';
import { chooseAnswer, chooseReset, readAnswer } from './answer.js';
import { Controller } from './Controller.js';
import { recoverFocus, syncFocus } from './features/focus.js';
import { syncForm } from './features/form.js';
import { expectedIds, nameOf, syncNaming } from './features/naming.js';
import { stopDragging } from './features/pointer.js';
import { useValidation } from './features/validation.js';
import { useWheel } from './features/wheel.js';
import type { ControlProps, EndNames } from './props.js';
import { createState } from './state.js';
import type { Kind, Memory, Snapshot } from './types.js';

const NONE: readonly never[] = [];

/** The one machine under every control. */
export function useControl<T>(props: ControlProps<T> & EndNames, kind: Kind<T>): Snapshot {
  const { codec, keeper } = kind;
  const { locale, direction } = useLocale();
  const translate = useStrings(sliderStrings, locale);
  const value = keeper ? keeper.answer : readAnswer(codec, props.value, 'value');
  const defaultValue = keeper
    ? keeper.resetTo
    : readAnswer(codec, props.defaultValue, 'defaultValue');

  const id = useId();
  const [memory, setMemory] = useState<Memory>({
    // A default counts as chosen. While there is none, one that comes late still shows.
    answer: defaultValue ?? undefined,
    first: value,
    isAhead: false,
    dragged: NONE,
    disabled: NONE,
    active: 0,
  });
  const [control] = useState(() => new Controller(id, memory, setMemory));

  const claims = { value, defaultValue, wasControlled: control.snapshot?.given !== undefined };
  const answer = chooseAnswer(claims, memory, codec);
  const count = answer?.length ?? 0;
  invariant(
    count <= MAX_THUMBS,
    kind.name,
    `value has ${count} thumbs. Give it ${MAX_THUMBS} at most.`,
  );
  const model = memory.disabled.length ? kind.model.lock(memory.disabled) : kind.model;
  const values = model.repair(answer ?? codec.blank);
  const resetTo = chooseReset(claims, memory, codec);

  const basis = {
    control,
    props: props as Snapshot['props'],
    kind: kind as Snapshot['kind'],
    model,
    memory,
    resetTo,
    translate,
  };
  const state = createState(basis, values, answer === null);
  const { validation, blockingMessage, serverErrors } = useValidation(basis, state);
  const ids = memory.ids ?? expectedIds(basis, validation);
  const { label, labelledBy } = nameOf(basis, ids);

  const snapshot: Snapshot = {
    state,
    given: value,
    validation,
    blockingMessage,
    serverErrors,
    ids,
    label,
    labelledBy,
    // A left-to-right locale says nothing, so that an ancestor's `dir` still applies.
    dir: direction === 'rtl' ? 'rtl' : undefined,
    ...basis,
  };

  useCommit(control, snapshot, claims.wasControlled && value === undefined, defaultValue);
  useWheel(control, !!props.allowsWheel && memory.focused !== undefined);
  return snapshot;
}

/** Hands each committed render to the control, and follows it through hiding and unmounting. */
function useCommit(
  control: Controller,
  snapshot: Snapshot,
  isReleased: boolean,
  defaultValue: Memory['answer'],
) {
  // After an action React resets the form before any layout effect, and the defaults may be new.
  useInsertionEffect(() => control.take(snapshot));

  useLayoutEffect(() => {
    if (isReleased) control.remember({ answer: defaultValue ?? undefined, first: undefined });
    syncNaming(control);
    syncForm(control);
    syncFocus(control);
  });

  // Only a true unmount cleans up an insertion effect.
  useInsertionEffect(() => {
    control.setMounted(true);
    return () => {
      control.setMounted(false);
      stopDragging(control);
    };
  }, [control]);

  // Suspense and Activity clean up a layout effect as they hide a control, and run it on its return.
  useLayoutEffect(() => {
    control.setHidden(false);
    // A drag outlasts that. Any other gesture has missed its end.
    const { source } = control.store;
    if (source && source !== 'drag') control.quietly(() => control.store.end(source));
    recoverFocus(control);
    return () => control.setHidden(true);
  }, [control]);
}
