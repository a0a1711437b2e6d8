import { useMemo } from 'react';
import { cached } from '../../intl/formatters.js';
import { invariant } from '../../model/invariant.js';
import { createNumberAxis, type NumberAxis } from '../../model/numberAxis.js';
import { countDecimals, isSameList } from '../../model/numbers.js';
import type { Rules } from '../../model/rules.js';
import type { ControlProps, Mark } from './engine/types.js';
import type { SliderOptions } from './useNumberSlider.js';

type Options = Omit<SliderOptions<never>, keyof ControlProps<never>>;

/** The parts of the engine's options that a change of value leaves alone. */
export interface Setup {
  marks: Mark[] | undefined;
  axis: NumberAxis;
  rules: Rules;
  formatter: Intl.NumberFormat;
}

function createSetup(component: string, props: Options, locale: string): Setup {
  const {
    pageStep = 1,
    minDistance = 0,
    maxDistance = Infinity,
    minThumbs = 1,
    maxThumbs = Infinity,
  } = props;
  invariant(pageStep > 0, component, `pageStep must be above 0, not ${pageStep}.`);
  invariant(minDistance >= 0, component, `minDistance must be 0 or more, not ${minDistance}.`);
  invariant(minDistance <= maxDistance, component, 'minDistance must not exceed maxDistance.');
  invariant(minThumbs <= maxThumbs, component, 'minThumbs must not exceed maxThumbs.');

  const marks =
    typeof props.marks === 'object'
      ? props.marks.map((mark) => (typeof mark === 'number' ? { value: mark } : mark))
      : undefined;
  const axis = createNumberAxis(
    component,
    props,
    marks?.map((mark) => mark.value),
  );
  const [from = NaN, to = NaN] = props.limits ?? [];
  const limits = from <= to ? ([from, to] as const) : to < from ? ([to, from] as const) : undefined;
  const decimals = countDecimals(axis.resolution, axis.min);
  // Enough digits to tell the stops apart, unless they are endless, as with thirds.
  const digits = { maximumFractionDigits: decimals > 14 ? 3 : Math.max(decimals, 3) };

  return {
    marks,
    axis,
    rules: {
      axis,
      limits,
      minDistance,
      maxDistance,
      minThumbs,
      maxThumbs,
      collision: props.collision,
      locked: props.disabledThumbs,
    },
    formatter: cached(Intl.NumberFormat, locale, props.formatOptions ?? digits),
  };
}

let last: [inputs: unknown[], setup: Setup] | undefined;

/** The sliders of a list are mostly alike, so each takes the setup of the one before if it can. */
function shareSetup(inputs: unknown[], create: () => Setup) {
  if (!last || !isSameList(last[0], inputs)) last = [inputs, create()];
  return last[1];
}

export function useSetup(component: string, props: Options, locale: string): Setup {
  // prettier-ignore
  const inputs = [
    locale, props.minValue, props.maxValue, props.step, props.steps, props.scale, props.marks,
    props.pageStep, props.limits?.[0], props.limits?.[1], props.minDistance, props.maxDistance,
    props.minThumbs, props.maxThumbs, props.collision, props.disabledThumbs, props.formatOptions,
  ];
  // eslint-disable-next-line react-hooks/exhaustive-deps, react-hooks/use-memo -- all that a setup reads
  return useMemo(() => shareSetup(inputs, () => createSetup(component, props, locale)), inputs);
}
