'use client';

import { createContext, forwardRef, useContext, useMemo, useState, type Context } from 'react';
import { flushSync } from 'react-dom';
import type { ContextValue } from 'react-aria-components/slots';
import { announce } from '../../../host/announce.js';
import { announceValue } from '../../../engine/features/steppers.js';
import { choiceStrings } from '../../../intl/choiceStrings.js';
import { useStrings } from '../../../intl/strings.js';
import { lengthOf, UNITS } from '../../../model/calendar/units.js';
import type { Part } from '../../../slots/part.js';
import { useSlotProps } from '../../../slots/useSlotProps.js';
import { dateRangeSliderClasses } from '../recipe.js';
import { useChoices, type ChoicesProps } from '../useChoices.js';
import { useParentCalendar, TimelineViewContext } from '../context.js';
import { useSnapshot } from '../../../control/context.js';
import { presetFitter, readPresets, type OpenPreset, type FittedPreset } from './readPresets.js';
import { grainOf } from '../visibleRange.js';

export interface DateRangeSliderPresetsProps extends ChoicesProps {
  /** @default the slider's `presets` */
  presets?: readonly OpenPreset[] | null;
}

export const DateRangeSliderPresetsContext: Context<
  ContextValue<DateRangeSliderPresetsProps, HTMLDivElement>
> = createContext<ContextValue<DateRangeSliderPresetsProps, HTMLDivElement>>(null);

export const PresetsContext: Context<readonly OpenPreset[] | undefined> = createContext<
  readonly OpenPreset[] | undefined
>(undefined);

/** The fewest units that the window keeps on each side of a preset. */
const LEAST_MARGIN = 7;

const FAMILY = { classes: { root: dateRangeSliderClasses.presets } };

/** A row of ranges. Pressing one selects it and brings the window to it. */
export const DateRangeSliderPresets: Part<DateRangeSliderPresetsProps> = /* @__PURE__ */ forwardRef(
  function DateRangeSliderPresets(localProps, localRef) {
    const inherited = useContext(PresetsContext);
    const [{ presets: given, ...props }, ref] = useSlotProps(
      localProps,
      localRef,
      DateRangeSliderPresetsContext,
    );
    const calendar = useParentCalendar('DateRangeSliderPresets');
    const { control, state } = useSnapshot('DateRangeSliderPresets');
    const view = useContext(TimelineViewContext)!;
    const translate = useStrings(choiceStrings, calendar.locale.locale);

    const fit = useMemo(() => presetFitter(calendar), [calendar]);
    const presets = readPresets(given ?? inherited, calendar, fit);
    const [pressed, setPressed] = useState(-1);
    const isCurrent = ({ range, isWindowOnly, isOutside }: FittedPreset) => {
      const isAt = (times: readonly number[], slack: number) =>
        range.every((time, end) => Math.abs(time - times[end]!) <= slack);
      if (isOutside) return false;
      if (isWindowOnly) return isAt(view.window, grainOf(calendar) - 1);
      return !state.isEmpty && isAt(state.values, calendar.slack);
    };
    // Several can be current, as when the bounds cut two to the same dates.
    const current = presets.map(isCurrent);
    const isOff = ({ isOutside, isWindowOnly }: FittedPreset) =>
      isOutside || (state.isReadOnly && !isWindowOnly);

    const element = useChoices(props, {
      ref,
      family: FAMILY,
      label: translate('presets'),
      labels: presets.map((preset) => preset.label),
      selected: current[pressed] ? pressed : current.indexOf(true),
      isDisabled: state.isDisabled || (state.isReadOnly && presets.every(isOff)),
      disabled: presets.map(isOff),
      onChoose(index, button) {
        const { range, dates, label, isWindowOnly } = presets[index]!;
        setPressed(index);
        if (isWindowOnly) {
          view.show(range);
          if (label !== dates) announce(button, dates);
          return;
        }
        const [start, end] = range;
        const margin = Math.max((end - start) / 2, LEAST_MARGIN * lengthOf(UNITS[calendar.unit]));
        // First, so that the new range is in view and the window need not follow it.
        flushSync(() => view.show([start - margin, end + margin]));
        control.commit('button', { type: 'set', values: [start, end] });
        if (label !== dates) announceValue(control, button);
      },
    });
    return presets.length || props.children ? element : null;
  },
);
