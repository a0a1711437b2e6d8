import type { ReactNode } from 'react';
import type { TickWeight } from '../../model/calendar/ruler.js';
import { lengthOf } from '../../model/calendar/units.js';
import { clamp, type Interval } from '../../model/numbers.js';
import { stretch } from '../control/placement.js';
import type { DateSliderTick } from './DateSliderScale.js';
import type { Calendar } from './useCalendar.js';

const HEIGHTS: Record<TickWeight, number> = { minor: 4, medium: 7, major: 11 };

/** The least pixels for an unavailable day to be worth drawing. */
const LEAST_CELL = 2;

/** A path for each weight, so that the number of elements does not grow with that of ticks. */
export function Ruler({ ticks }: { ticks: DateSliderTick[] }): ReactNode {
  const labelled = ticks.filter((tick) => tick.label);
  return (
    <>
      {/* Twice the track's width, with a mirror image in the half that shows right to left. */}
      <div className="detent-date-slider-ticks">
        <svg viewBox="0 0 2000 12" preserveAspectRatio="none">
          {Object.entries(HEIGHTS).map(([weight, height]) => (
            <path
              key={weight}
              data-weight={weight}
              d={ticks
                .filter((tick) => tick.weight === weight)
                .map(({ position }) => Math.round(position * 1e4))
                .map((x) => `M${x / 10} 0v${height}M${(2e4 - x) / 10} 0v${height}`)
                .join('')}
            />
          ))}
        </svg>
      </div>
      {labelled.map(({ position, weight, label }, index) => (
        <span
          key={index}
          className="detent-date-slider-tick-label"
          data-weight={weight}
          // It ends where the next begins, so no font can make them collide.
          style={stretch('horizontal', position, labelled[index + 1]?.position ?? 1)}
          suppressHydrationWarning
        >
          {label}
        </span>
      ))}
    </>
  );
}

interface UnavailableProps {
  calendar: Calendar;
  window: Interval;
  length: number;
}

/** Hatches the rail over each run of unavailable dates. */
export function Unavailable({
  calendar,
  window: [start, end],
  length,
}: UnavailableProps): ReactNode {
  const { availability, timeline, axis } = calendar;
  const cell = availability && lengthOf(availability.cell);
  if (!cell || (cell / (end - start)) * length < LEAST_CELL) return null;

  const runs: [number, number][] = [];
  const first = timeline.hasTime
    ? (axis.regular ?? axis).step(start, -1)
    : timeline.startOfDay(start);
  for (const [from, to] of availability.cellsIn([first, end])) {
    const last = runs.at(-1);
    if (last && last[1] >= from) last[1] = to;
    else runs.push([from, to]);
  }
  // A date is a point on the track, so its cell is drawn around it.
  const place = (time: number) => clamp((time - cell / 2 - start) / (end - start), 0, 1);
  return runs.map(([from, to]) => (
    <span
      key={from}
      className="detent-date-slider-unavailable"
      style={stretch('horizontal', place(from), place(to))}
    />
  ));
}
