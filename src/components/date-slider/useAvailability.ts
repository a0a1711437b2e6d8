import type { DateTimeDuration, DateValue } from '@internationalized/date';
import { useMemo, useState } from 'react';
import type { Snapshot } from '../../engine/types.js';
import { useLayoutEffect } from '../../hooks/useLayoutEffect.js';
import { Availability } from '../../model/calendar/constraints.js';
import type { TimelineParts } from './useTimeline.js';

type Test = ((date: DateValue) => boolean) | undefined;

export interface HeldAvailability {
  availability?: Availability;
  /** Keeps these answers in use whatever becomes of the function, until it is given none. */
  holdAvailability(availability: Availability | undefined): void;
}

/** The answers of `isDateUnavailable`, which last as long as the function does, or are held. */
export function useAvailability(
  test: Test,
  { timeline, isBlank, toDate }: TimelineParts,
  step: DateTimeDuration,
): HeldAvailability {
  const [held, holdAvailability] = useState<Availability>();
  const fresh = useMemo(
    () =>
      test && !isBlank ? new Availability(timeline, step, (time) => test(toDate(time))) : undefined,
    [test, isBlank, timeline, step, toDate],
  );
  const isHeld = fresh && held?.timeline === timeline && held.step === step;
  return { availability: isHeld ? held : fresh, holdAvailability };
}

/** Holds the answers through a drag, in which an inline function is a new one at every move. */
export function useAvailabilityInDrag(
  { control, state: { isDragging } }: Snapshot,
  test: Test,
  { availability, holdAvailability, toDate }: HeldAvailability & Pick<TimelineParts, 'toDate'>,
): void {
  const held = isDragging ? availability : undefined;
  useLayoutEffect(() => holdAvailability(held), [held, holdAvailability]);
  useLayoutEffect(() => {
    const { values } = control;
    if (test) held?.revise((time) => test(toDate(time)), [values[0]!, values.at(-1)!]);
  }, [control, held, test, toDate]);
}
