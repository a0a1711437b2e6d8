import { useEffect, useId, useInsertionEffect, useState } from 'react';
import type { Locale } from 'react-aria-components/I18nProvider';
import { useLayoutEffect } from '../../../hooks/useLayoutEffect.js';
import { listenToWheel } from '../../../dom/wheel.js';
import { invariant } from '../../../model/invariant.js';
import { MAX_THUMBS, repair } from '../../../model/rules.js';
import { Controller, type Memory } from './Controller.js';
import { Engine } from './Engine.js';
import type { EngineOptions } from './types.js';
import { useForm } from './useForm.js';

/** The one machine behind every slider. An adapter gives it an axis, and numbers to slide. */
export function useEngine(options: EngineOptions, { direction }: Locale): Engine {
  const { props } = options;
  const { value, defaultValue, fallback = [] } = options;
  const [firstValue] = useState(value);
  const [memory, setMemory] = useState<Memory>({
    values: defaultValue ?? fallback,
    isAhead: false,
    active: 0,
    disabled: [],
  });
  const id = useId();
  const [slider] = useState(() => new Controller(id, memory, setMemory));

  const rules = memory.disabled.length
    ? { ...options.rules, locked: [...(options.rules.locked ?? []), ...memory.disabled] }
    : options.rules;
  const { thumbCount = memory.values.length } = options;
  const isOutdated = thumbCount !== memory.values.length || (slider.isControlled && !value);
  const own = isOutdated ? undefined : memory.values;
  const asked = (memory.isAhead && own) || (value ?? own ?? defaultValue ?? fallback);
  const resetValues = defaultValue ?? (value && firstValue) ?? fallback;
  invariant(
    asked.length <= MAX_THUMBS,
    options.component,
    `value has ${asked.length} thumbs. Give it ${MAX_THUMBS} at most.`,
  );
  const values = repair(asked, rules);
  const validation = useForm(slider, options, memory, values);

  const isLabelled = options.hasLabel ?? !(props['aria-label'] || props['aria-labelledby']);
  const ids = memory.ids ?? {
    label: isLabelled ? `${id}-label` : undefined,
    description: options.hasDescription ? `${id}-description` : undefined,
    error: validation.isInvalid ? `${id}-error` : undefined,
  };

  const engine = new Engine(
    { slider, options, rules, memory, validation, ids, resetValues },
    values,
    direction,
  );
  // After an action React resets the form before any layout effect, and the defaults may be new.
  useInsertionEffect(() => slider.take(engine));
  useLayoutEffect(() => slider.sync(engine));
  useLifecycle(slider);
  useWheel(slider, !!props.allowsWheel && memory.focused !== undefined);
  return engine;
}

/** Suspense and Activity clean up layout effects as they hide a slider. Only an unmount ends it. */
function useLifecycle(slider: Controller) {
  useInsertionEffect(() => {
    slider.mount();
    return () => slider.unmount();
  }, [slider]);
  useLayoutEffect(() => {
    slider.show();
    return () => slider.hide();
  }, [slider]);
}

/** Only a focused slider listens, as a listener makes every scroll over it wait for script. */
function useWheel(slider: Controller, isEnabled: boolean) {
  useEffect(() => {
    const { track } = slider;
    if (!isEnabled || !track) return;
    return listenToWheel(track.closest('[role=group]') ?? track, {
      getSensitivity: () =>
        slider.memory.focused === undefined || slider.isFixed
          ? 0
          : (slider.props.wheelSensitivity ?? 1),
      onStep(count, axis) {
        slider.step('wheel', slider.memory.focused!, count * slider.signOf(axis, track));
      },
      onEnd: () => slider.store.end('wheel'),
    });
  }, [slider, isEnabled]);
}
