import type { DateTimeDuration, DateValue } from '@internationalized/date';
import { cached } from '../../intl/formatters.js';
import { areReversed, readDate, readDuration, readUnit } from '../../model/calendar/read.js';
import { readDates, type Dates } from '../../model/calendar/shape.js';
import { lengthOf } from '../../model/calendar/units.js';
import { readPositive } from '../../model/props/read.js';
import { warn } from '../../model/props/warn.js';
import type { DateSliderOptions, DateSliderValue } from './types.js';

type Options = DateSliderOptions<DateSliderValue | null>;

interface Read {
  component: string;
  /** Set whenever the parent controls the value, even to nothing. */
  value?: Dates;
  defaultValue?: Dates;
  readValue: typeof readDates;
  minValue?: DateValue;
  maxValue?: DateValue;
  step?: DateTimeDuration | ((...args: Parameters<StepFunction>) => DateTimeDuration | undefined);
}
type StepFunction = Extract<Options['step'], (...args: never) => unknown>;

/** A date slider's props, once nothing in them can be of the wrong kind. */
export type ReadProps<P = Options> = Omit<P, keyof Read> & Read;

/** The options that `Intl` takes, each beside those before it. */
export function readFormatOptions(given: unknown, component: string): Intl.DateTimeFormatOptions {
  let options = {};
  for (const [key, value] of Object.entries(given ?? {})) {
    if (value == null) continue;
    try {
      const next = { ...options, [key]: value };
      cached(Intl.DateTimeFormat, 'en', next);
      options = next;
    } catch {
      warn(component, `Intl.DateTimeFormat refuses formatOptions.${key}. Correct or remove it.`);
    }
  }
  return options;
}

function readDurations(props: Options, component: string) {
  const minDuration = readDuration(props.minDuration, component, 'minDuration', 0);
  const maxDuration = readDuration(props.maxDuration, component, 'maxDuration', 0);
  if (!minDuration || !maxDuration || lengthOf(minDuration) <= lengthOf(maxDuration)) {
    return { minDuration, maxDuration };
  }
  warn(component, 'minDuration must not exceed maxDuration.');
  return { minDuration: undefined, maxDuration };
}

/** Repairs what can be repaired. Without good bounds, the slider is disabled. */
export function readProps<P extends Options>(
  component: string,
  props: P,
  readValue: typeof readDates = readDates,
): ReadProps<P> {
  const { value, defaultValue, step } = props;
  const minValue = readDate(props.minValue, component, 'minValue');
  const maxValue = readDate(props.maxValue, component, 'maxValue');
  const isInert = !minValue || !maxValue || areReversed(component, minValue, maxValue);
  const read = (given: unknown, prop: string): Dates | undefined =>
    given === undefined
      ? undefined
      : { ...readValue(given, component, prop), isEmpty: given === null };
  const readStep = (duration: unknown) => readDuration(duration, component, 'step');
  return {
    ...props,
    ...readDurations(props, component),
    component,
    minValue,
    maxValue,
    isDisabled: props.isDisabled || isInert,
    readValue,
    value: read(value, 'value'),
    defaultValue: read(defaultValue, 'defaultValue'),
    unit: readUnit(props.unit, component, 'unit'),
    defaultUnit: readUnit(props.defaultUnit, component, 'defaultUnit'),
    step:
      typeof step === 'function'
        ? (...args: Parameters<StepFunction>) => readStep(step(...args))
        : readStep(step),
    pageStep: readDuration(props.pageStep, component, 'pageStep'),
    playInterval: readPositive(component, 'playInterval', props.playInterval),
    formatOptions: readFormatOptions(props.formatOptions, component),
  };
}
