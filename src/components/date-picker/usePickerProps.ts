import type { DateValue } from '@internationalized/date';
import { useMemo, useState } from 'react';
import { useRequested } from '../../hooks/useRequested.js';
import { areReversed, isDate, readDate } from '../../model/calendar/read.js';
import { readRange } from '../../model/calendar/shape.js';
import { clamp } from '../../model/math/numbers.js';
import { readChoice, readFinite } from '../../model/props/read.js';
import { warn } from '../../model/props/warn.js';

const DATE_PROPS = [
  'minValue',
  'maxValue',
  'placeholderValue',
  'focusedValue',
  'defaultFocusedValue',
] as const;

const WEEKDAYS = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'];

interface PickerProps extends Partial<Record<(typeof DATE_PROPS)[number], DateValue | null>> {
  value?: unknown;
  defaultValue?: unknown;
  onChange?: (value: never) => void;
  granularity?: string;
  firstDayOfWeek?: string;
  isDisabled?: boolean;
}

/** A field holds a date and a picker a range, perhaps half typed. A calendar needs both its ends. */
const SHAPES = { DateField: 'date', DateRangePicker: 'range', RangeCalendar: 'closed' } as const;
type Component = keyof typeof SHAPES;

/** The value that React Aria can take. A field drops what is half typed if its identity changes. */
function useValue(component: Component, prop: string, given: unknown, bounds: PickerProps) {
  const shape = SHAPES[component];
  const { minValue, maxValue } = bounds;
  const read = useMemo(
    () =>
      shape === 'date'
        ? { start: readDate(given, component, prop), end: undefined }
        : readRange(given, component, prop),
    [shape, given, component, prop],
  );
  const first = read.start ?? read.end;
  const start = read.start ?? minValue ?? (shape === 'closed' ? first : null);
  const end = read.end ?? maxValue ?? (shape === 'closed' ? first : null);
  const range = useMemo(() => ({ start, end }), [start, end]);
  if (!first) return { value: null, dates: [] };
  return shape === 'date'
    ? { value: first, dates: [first] }
    : { value: range, dates: [start, end] };
}

function readGranularity(component: string, given: unknown, dates: unknown[]) {
  const hasTime = dates.every((date) => !date || 'hour' in (date as DateValue));
  const granularity = readChoice(given, hasTime ? ['day', 'hour', 'minute', 'second'] : ['day']);
  if (given && !granularity) {
    warn(component, 'granularity must be day or, for a value with a time, hour, minute or second.');
  }
  return granularity;
}

const keyOf = (value: unknown) =>
  isDate(value) ? `${value}` : `${Object(value).start} ${Object(value).end}`;

/**
 * Reads loose props for React Aria, which throws on them. Reversed bounds disable the control.
 * One that `waitsForParent` shows an edit until a late answer comes. A part leaves that to its root.
 */
export function usePickerProps<P extends PickerProps>(
  component: Component,
  given: P,
  waitsForParent = false,
): P {
  const props: PickerProps = { ...given };
  for (const prop of DATE_PROPS) {
    if (prop in props) props[prop] = readDate(props[prop], component, prop);
  }
  if (areReversed(component, props.minValue ?? undefined, props.maxValue ?? undefined)) {
    Object.assign(props, { isDisabled: true, minValue: undefined, maxValue: undefined });
  }

  if (props.firstDayOfWeek && !readChoice(props.firstDayOfWeek, WEEKDAYS)) {
    warn(component, `firstDayOfWeek must be one of ${WEEKDAYS.join(', ')}.`);
    props.firstDayOfWeek = undefined;
  }

  // Held here, since React Aria keeps a value that the parent has let go of.
  const isControlled = props.value !== undefined;
  const [own, setOwn] = useState(props.defaultValue);
  if (isControlled && own !== undefined) setOwn(undefined);
  const uncontrolled = own === undefined ? props.defaultValue : own;
  const initial = useValue(component, 'defaultValue', props.defaultValue, props);
  const { value, dates } = useValue(
    component,
    isControlled ? 'value' : 'defaultValue',
    isControlled ? props.value : uncontrolled,
    props,
  );
  const [shown, request] = useRequested(value, keyOf);
  return {
    ...props,
    value: shown,
    defaultValue: initial.value ?? undefined,
    granularity: readGranularity(component, props.granularity, [...dates, props.placeholderValue]),
    onChange(next: never) {
      if (!isControlled) setOwn(next);
      else if (waitsForParent) request(next);
      props.onChange?.(next);
    },
  } as unknown as P;
}

const MOST_MONTHS = 24;

export function readMonths(given: unknown): number {
  return clamp(Math.floor(readFinite(given) ?? 1), 1, MOST_MONTHS);
}
