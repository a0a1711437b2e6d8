import { clsx } from 'clsx';
import { useEffect, useId, useMemo, useState, type CSSProperties, type PointerEvent } from 'react';
import type { Locale } from 'react-aria-components/I18nProvider';
import { setInteractionModality } from 'react-aria/useFocusVisible';
import { useLayoutEffect } from '../../../interactions/useLayoutEffect.js';
import { listenToWheel } from '../../../interactions/wheel.js';
import type { SliderStrings } from '../../../intl/sliderStrings.js';
import type { Translate } from '../../../intl/strings.js';
import { invariant } from '../../../model/invariant.js';
import { countDecimals, type Interval } from '../../../model/numbers.js';
import { MAX_THUMBS, repair } from '../../../model/rules.js';
import { reach, solve } from '../../../model/solve.js';
import { useSlotId } from '../../../slots/useSlotId.js';
import { Controller, type Memory } from './Controller.js';
import { inputHandlers } from './keyboard.js';
import { segmentsOf, tickOf } from './layout.js';
import { press } from './pointer.js';
import { createState } from './state.js';
import type { EngineOptions, Handle, InputProps, SliderAria } from './types.js';
import { useForm } from './useForm.js';

/** What the parts need beyond the public result. */
export interface Engine extends SliderAria {
  slider: Controller;
  options: EngineOptions;
  memory: Memory;
  /** The ids of whatever names the slider as a whole. */
  labelledBy: string | undefined;
  translate: Translate<SliderStrings>;
}

/** Covers its thumb unseen, so that a screen reader outlines the right spot. */
const HIDDEN_INPUT: CSSProperties = { position: 'absolute', opacity: 0, pointerEvents: 'none' };

/** The one machine behind every slider. An adapter gives it an axis, and numbers to slide. */
export function useEngine(
  given: EngineOptions,
  { direction }: Locale,
  translate: Translate<SliderStrings>,
): Engine {
  const [memory, setMemory] = useState<Memory>({
    values: given.defaultValue,
    isAhead: false,
    active: 0,
    disabled: [],
  });
  const [slider] = useState(() => new Controller(memory, setMemory));

  const rules = { ...given.rules, locked: [...(given.rules.locked ?? []), ...memory.disabled] };
  const asked = given.value && !memory.isAhead ? given.value : memory.values;
  invariant(
    asked.length <= MAX_THUMBS,
    given.component,
    `value has ${asked.length} thumbs. Give it ${MAX_THUMBS} at most.`,
  );
  const values = repair(asked, rules);
  const defaultValue = repair(given.defaultValue, rules);
  const form = useForm(slider, given, values, () => translate('invalid'));
  const options: EngineOptions = {
    ...given,
    rules,
    defaultValue,
    onChange(next) {
      if (slider.store.source) form.onEdit();
      given.onChange?.(next);
    },
  };
  const state = createState(slider, options, memory, values, defaultValue);

  useLayoutEffect(() => slider.sync(values, options));
  useLayoutEffect(() => () => slider.dispose(), [slider]);
  useWheel(slider, !!given.allowsWheel);

  const baseId = useId();
  const { id = baseId, 'aria-label': ariaLabel } = given;
  const isLabelExpected = given.hasLabel ?? !(ariaLabel || given['aria-labelledby']);
  const { isInvalid } = form.validation;
  const [labelId, labelRef] = useSlotId(isLabelExpected ? `${baseId}-label` : undefined);
  const [hintId, hintRef] = useSlotId(given.hasDescription ? `${baseId}-description` : undefined);
  const [errorId, errorRef] = useSlotId(isInvalid ? `${baseId}-error` : undefined);
  const visibleLabels = clsx(labelId, given['aria-labelledby']);
  const labelledBy = clsx(ariaLabel && id, visibleLabels) || undefined;
  const describedBy = clsx(hintId, isInvalid && errorId, given['aria-describedby']) || undefined;

  const isVertical = state.orientation === 'vertical';
  const fixedProps = useMemo(
    () => ({
      trackProps: {
        ref: slider.trackRef,
        style: { touchAction: isVertical ? 'pan-x pinch-zoom' : 'pan-y pinch-zoom' },
        onPointerDown: (event: PointerEvent) => press(slider, event),
      },
      labelProps: {
        id: `${baseId}-label`,
        ref: labelRef,
        // `htmlFor` would make VoiceOver on iOS drop the thumb's own name.
        onClick() {
          setInteractionModality('keyboard');
          slider.focus();
        },
      },
      descriptionProps: { id: `${baseId}-description`, ref: hintRef },
      errorMessageProps: { id: `${baseId}-error`, ref: errorRef },
    }),
    [slider, isVertical, baseId, labelRef, hintRef, errorRef],
  );

  const inputProps = (handle: Handle, [min, max]: Interval, name?: string): InputProps => ({
    ...inputHandlers(slider, handle),
    ref: slider.inputRef(handle),
    id: `${baseId}-${handle}`,
    type: 'range',
    style: HIDDEN_INPUT,
    min,
    max,
    // A browser would round the value onto a step that has no exact decimal form.
    step: countDecimals(given.resolution) > 14 ? 'any' : given.resolution,
    form: given.form,
    onInvalid: form.onInvalid,
    'aria-label': name,
    'aria-labelledby': name && labelledBy ? `${baseId}-${handle} ${labelledBy}` : labelledBy,
    'aria-describedby': describedBy,
    'aria-details': given['aria-details'],
    'aria-orientation': state.orientation,
    'aria-invalid': isInvalid || undefined,
    'aria-readonly': state.isReadOnly || undefined,
  });

  const thumbs = values.map((value, index) => {
    const text = given.format(value, index);
    const isDisabled = state.isDisabled || rules.locked.includes(index);
    const ownName = index === 0 ? given.startName : index === values.length - 1 && given.endName;
    return {
      index,
      value,
      text,
      isDisabled,
      position: state.getValuePercent(value),
      isDragging: state.isThumbDragging(index),
      isRemoving: !!memory.isRemoving && memory.dragged === index,
      thumbProps: {
        onPointerDown: (event: PointerEvent) => press(slider, event, { thumb: index }),
      },
      inputProps: {
        ...inputProps(index, reach(values, index, rules), given.nameThumb(index, values.length)),
        value,
        name: ownName || given.name,
        disabled: isDisabled,
        'aria-valuetext': text,
        'aria-keyshortcuts': given.allowsThumbEditing ? 'Enter Delete' : undefined,
      },
    };
  });

  const { axis } = rules;
  const shiftedTo = (to: number) => solve(values, { type: 'shift', to }, rules).values[0]!;
  const getTicks = (room: number) =>
    (given.marks ?? given.ticks?.(room).map((value) => ({ value })) ?? [])
      .filter(({ value }) => value >= axis.min && value <= axis.max)
      .map((mark) => tickOf(slider, state, mark, memory.origin));

  return {
    ...fixedProps,
    slider,
    options,
    memory,
    labelledBy,
    translate,
    state,
    thumbs,
    getTicks,
    get ticks() {
      return getTicks(10);
    },
    get segments() {
      return segmentsOf(state);
    },
    validation: form.validation,
    groupProps: {
      id,
      role: 'group',
      // A left-to-right locale says nothing, so that an ancestor's `dir` still applies.
      dir: direction === 'rtl' ? direction : undefined,
      'aria-label': ariaLabel,
      'aria-labelledby': visibleLabels ? labelledBy : undefined,
    },
    outputProps: {
      htmlFor: thumbs.map((thumb) => thumb.inputProps.id).join(' '),
      // Belongs to no form, since a reset would replace the nodes that React keeps in it.
      form: '',
      'aria-live': 'off',
    },
    rangeInputProps:
      given.allowsRangeDrag && values.length > 1
        ? {
            ...inputProps('range', [shiftedTo(axis.min), shiftedTo(axis.max)], translate('range')),
            value: values[0],
            disabled: thumbs.some((thumb) => thumb.isDisabled),
            'aria-valuetext': given.formatAll(values),
          }
        : undefined,
  };
}

function useWheel(slider: Controller, isEnabled: boolean) {
  useEffect(() => {
    const { track } = slider;
    if (!isEnabled || !track) return;
    return listenToWheel(track.closest('[role=group]') ?? track, {
      getSensitivity: () =>
        slider.memory.focused === undefined || slider.isFixed
          ? 0
          : (slider.options.wheelSensitivity ?? 1),
      onStep(count, axis) {
        slider.step('wheel', slider.memory.focused!, count * slider.signOf(axis, track));
      },
      onEnd: () => slider.store.end('wheel'),
    });
  }, [slider, isEnabled]);
}
