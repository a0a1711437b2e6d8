import { useId, useInsertionEffect, useState } from 'react';
import { useLayoutEffect } from '../hooks/useLayoutEffect.js';
import { sliderStrings } from '../intl/sliderStrings.js';
import { useStrings } from '../intl/strings.js';
import { invariant } from '../model/props/invariant.js';
import { MAX_THUMBS } from '../model/values/rules.js';
import { Controller } from './Controller.js';
import { recoverFocus, syncFocus } from './features/focus.js';
import { leaveForm, syncForm } from './features/form.js';
import { expectedIds, nameOf, syncNaming } from './features/naming.js';
import { stopDragging } from './features/pointer.js';
import { useValidation } from './features/validation.js';
import { useWheelSteps } from './features/wheel.js';
import type { ControlProps, EndNames } from './props.js';
import { createState } from './state.js';
import type { Kind, UiState, Snapshot } from './types.js';
import { valuesToShow, valuesOnReset, readValueProp } from './valueProps.js';

const NONE: readonly never[] = [];

/** The one machine under every control. */
export function useControl<T>(props: ControlProps<T> & EndNames, kind: Kind<T>): Snapshot {
  const { codec, externalStore } = kind;
  const { locale, direction } = kind.locale;
  const translate = useStrings(sliderStrings, locale);
  const value = externalStore ? externalStore.chosen : readValueProp(codec, props.value, 'value');
  const defaultValue = externalStore
    ? externalStore.resetTo
    : readValueProp(codec, props.defaultValue, 'defaultValue');

  const id = useId();
  const [ui, setUi] = useState<UiState>({
    // Without a default this stays unset, so that a default that loads later still shows.
    chosen: defaultValue ?? undefined,
    firstValue: value,
    isAhead: false,
    dragged: NONE,
    disabled: NONE,
    active: 0,
  });
  const [control] = useState(() => new Controller(id, ui, setUi));

  const valueProps = { value, defaultValue, wasControlled: control.snapshot?.given !== undefined };
  const shown = valuesToShow(valueProps, ui, codec);
  const count = shown?.length ?? 0;
  invariant(
    count <= MAX_THUMBS,
    kind.name,
    `value has ${count} thumbs. Give it ${MAX_THUMBS} at most.`,
  );
  const model = ui.disabled.length ? kind.model.lock(ui.disabled) : kind.model;
  const values = model.repair(shown ?? codec.blank);
  const resetTo = valuesOnReset(valueProps, ui, codec);

  const base = {
    control,
    props: props as Snapshot['props'],
    kind: kind as Snapshot['kind'],
    model,
    ui,
    resetTo,
    translate,
  };
  const state = createState(base, values, shown === null);
  const { validation, blockingMessage, serverErrors } = useValidation(base, state);
  const ids = ui.ids ?? expectedIds(base, validation);
  const { label, labelledBy } = nameOf(base, ids);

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
    ...base,
  };

  useCommit(control, snapshot, valueProps.wasControlled && value === undefined, defaultValue);
  // `Reporter.onSettle` gives way to `value` in a transition. A new `value` need not wait for that.
  const givenKey = value?.join();
  useLayoutEffect(() => {
    if (control.snapshot.ui.isAhead && !control.ui.isAhead) setUi(control.ui);
  }, [control, givenKey]);
  useWheelSteps(control, !!props.allowsWheel && ui.focused !== undefined);
  return snapshot;
}

/** Hands each committed render to the control, and follows it through hiding and unmounting. */
function useCommit(
  control: Controller,
  snapshot: Snapshot,
  isNowUncontrolled: boolean,
  defaultValue: UiState['chosen'],
) {
  // After an action React resets the form before any layout effect, and the defaults may be new.
  useInsertionEffect(() => control.receive(snapshot));

  useLayoutEffect(() => {
    if (isNowUncontrolled)
      control.setUi({ chosen: defaultValue ?? undefined, firstValue: undefined });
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
      leaveForm(control);
    };
  }, [control]);

  // Suspense and Activity clean up a layout effect as they hide a control, and run it on its return.
  useLayoutEffect(() => {
    control.setHidden(false);
    // A drag outlasts that. Any other gesture has missed its end.
    const { source } = control.store;
    if (source && source !== 'drag') control.endSoon(source);
    recoverFocus(control);
    return () => control.setHidden(true);
  }, [control]);
}
