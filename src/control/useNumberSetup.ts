import type { Mark } from '../engine/data.js';
import type { Kind } from '../engine/types.js';
import { sharedMemo } from '../hooks/sharedMemo.js';
import { numberFormatFor, type NumberFormat } from '../intl/numberFormat.js';
import { createNumberAxis, readPageStep } from '../model/axes/numberAxis.js';
import { denoise } from '../model/math/numbers.js';
import { readFinite, readList } from '../model/props/read.js';
import { lineModel } from '../model/values/line.js';
import { createNumberRules } from '../model/values/numberRules.js';
import type { Rules } from '../model/values/rules.js';
import { renderable } from '../slots/text.js';
import type { NumberOptions as Options } from './numberOptions.js';

/** What a slider over numbers makes of its options. A change of value leaves it alone. */
export interface Setup extends Pick<Kind<unknown>, 'model'> {
  rules: Rules;
  marks: Mark[] | undefined;
  formatter: NumberFormat;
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

function createSetup(component: string, props: Options, locale: string): Setup {
  const marks = readMarks(props.marks);
  const axis = createNumberAxis(
    component,
    props,
    marks?.map((mark) => mark.value),
  );
  const rules = createNumberRules(component, props, axis);
  const pageStep = readPageStep(component, props.pageStep, axis);
  return {
    rules,
    marks,
    model: lineModel(rules, { pageStep }),
    formatter: numberFormatFor(component, locale, props, axis),
  };
}

const useSharedSetup = /* @__PURE__ */ sharedMemo<Setup>();

export function useNumberSetup(component: string, props: Options, locale: string): Setup {
  // prettier-ignore
  const inputs = [
    component, locale, props.minValue, props.maxValue, props.step, props.steps, props.scale,
    props.marks, props.pageStep, props.limits?.[0], props.limits?.[1], props.minDistance,
    props.maxDistance, props.minThumbs, props.maxThumbs, props.collision, props.disabledThumbs,
    props.formatOptions, props.formatDivisor, props.stepFrom,
  ];
  return useSharedSetup(() => createSetup(component, props, locale), inputs);
}
