import type { ReactNode } from 'react';
import type { TickWeight } from '../../model/calendar/ruler.js';
import { useClass } from '../../theme/useLook.js';
import { stretch } from '../../control/placement.js';
import { dateSliderClasses } from './recipe.js';
import type { DateSliderTick } from './tick.js';

const HEIGHTS: Record<TickWeight, number> = { minor: 4, medium: 7, major: 11 };

/** A path for each weight, so that the number of elements does not grow with that of ticks. */
export function Ruler({ ticks }: { ticks: DateSliderTick[] }): ReactNode {
  const tickLabelClass = useClass(dateSliderClasses.tickLabel);
  const ticksClass = useClass(dateSliderClasses.ticks);
  const labelled = ticks.filter((tick) => tick.label);
  return (
    <>
      {/* Twice the track's width, with a mirror image in the half that shows right to left. */}
      <div className={ticksClass}>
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
          className={tickLabelClass}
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
