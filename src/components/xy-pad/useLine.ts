import { sharedMemo } from '../../hooks/sharedMemo.js';
import {
  numberFormatFor,
  type NumberFormat,
  type NumberFormatProps,
} from '../../intl/numberFormat.js';
import {
  createNumberAxis,
  readPageStep,
  type NumberAxisOptions,
} from '../../model/axes/numberAxis.js';
import type { Model } from '../../model/values/Model.js';
import { scalarModel } from '../../model/values/scalar.js';

type Options = NumberAxisOptions & NumberFormatProps & { pageStep?: number };

interface Line {
  model: Model;
  formatter: NumberFormat;
}

function createLine(options: Options, locale: string): Line {
  const axis = createNumberAxis('XYPad', options);
  const pageStep = readPageStep('XYPad', options.pageStep, axis);
  return {
    model: scalarModel(axis, { pageStep }),
    formatter: numberFormatFor('XYPad', locale, options, axis),
  };
}

const useSharedLine = /* @__PURE__ */ sharedMemo<Line>();

/** What a pad makes of the options for one of its axes. */
export function useLine(options: Options, locale: string): Line {
  // prettier-ignore
  const inputs = [
    locale, options.minValue, options.maxValue, options.step, options.stepFrom, options.steps,
    options.scale, options.pageStep, options.formatOptions, options.formatDivisor,
  ];
  return useSharedLine(() => createLine(options, locale), inputs);
}
