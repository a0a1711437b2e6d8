import { useMemo } from 'react';
import { numberFormatter } from '../../intl/formatters.js';
import { createNumberAxis, type NumberAxis } from '../../model/numberAxis.js';
import { createNumberRules } from '../../model/numberRules.js';
import { countDecimals, denoise, isEndless, isSameList } from '../../model/numbers.js';
import { readFinite, readList, readPositive } from '../../model/read.js';
import type { Rules } from '../../model/rules.js';
import { renderable } from '../../slots/text.js';
import type { ControlProps, Mark } from '../slider/engine/types.js';
import type { SliderOptions } from './useNumberSlider.js';

type Options = Omit<SliderOptions<never>, keyof ControlProps<never>>;

/** The parts of the engine's options that a change of value leaves alone. */
export interface Setup {
  marks: Mark[] | undefined;
  axis: NumberAxis;
  rules: Rules;
  pageStep: number | undefined;
  formatter: Intl.NumberFormat;
}

/** The marks that have a place on a track. */
function readMarks(marks: unknown): Mark[] | undefined {
  return readList(marks)?.flatMap((item) => {
    const mark = (typeof item === 'object' && item ? item : { value: item }) as Partial<Mark>;
    const value = readFinite(mark.value);
    if (value === undefined) return [];
    return { ...mark, value: denoise(value), label: renderable(mark.label) };
  });
}

/** Enough digits to tell the stops apart, unless they are endless, as with thirds. */
function digitsFor({ resolution, min }: NumberAxis): Intl.NumberFormatOptions {
  const exact = [resolution, min].filter((number) => !isEndless(number));
  const decimals = countDecimals(...exact);
  return { maximumFractionDigits: decimals > 14 ? 3 : Math.max(decimals, 3) };
}

function createSetup(component: string, props: Options, locale: string): Setup {
  const marks = readMarks(props.marks);
  const axis = createNumberAxis(
    component,
    props,
    marks?.map((mark) => mark.value),
  );
  return {
    marks,
    axis,
    rules: createNumberRules(component, props, axis),
    pageStep: axis.min < axis.max ? readPositive(component, 'pageStep', props.pageStep) : undefined,
    formatter: numberFormatter(component, locale, props.formatOptions, digitsFor(axis)),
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
