import type { ReactNode } from 'react';
import type { TickWeight } from '../../model/calendar/ruler.js';
import { useClass } from '../../theme/useLook.js';
import { percent } from '../../control/placement.js';
import { dateSliderClasses } from './recipe.js';
import type { DateSliderTick } from './tick.js';

/** The top and the length of each line, in a scale 40 high. */
const LINES: Record<TickWeight, string> = { minor: '0v4', medium: '0v7', major: '0v11' };
const HEADING_LINE = '26v12';

/** The least pixels between one label and the next. */
export const LABEL_GAP = 12;

/** A label ends where the next begins, so no font can make them collide. */
function labelBox(start: number, end: number) {
  // As for `anchor`, these are quick to change, and the direction chooses which inset counts.
  const before = percent(start);
  return { left: before, right: before, width: `calc(${percent(end - start)} - ${LABEL_GAP}px)` };
}

interface RulerProps {
  ticks: DateSliderTick[];
  headings: DateSliderTick[];
}

/** A path for each weight, so that the number of elements does not grow with that of ticks. */
export function Ruler({ ticks, headings }: RulerProps): ReactNode {
  const tickLabelClass = useClass(dateSliderClasses.tickLabel);
  const ticksClass = useClass(dateSliderClasses.ticks);

  const pathOf = (weight: string) =>
    [...ticks, ...headings]
      .filter((tick) => tick.weight === weight && tick.position >= 0)
      .sort((a, b) => a.position - b.position)
      .map((tick) => {
        const x = Math.round(tick.position * 1e4);
        const line = headings.includes(tick) ? HEADING_LINE : LINES[tick.weight];
        return `M${x / 10} ${line}M${(2e4 - x) / 10} ${line}`;
      })
      .join('');

  const labelsOf = (row: 'upper' | 'lower', labelled: DateSliderTick[]) =>
    labelled.map(({ position, weight, label }, index) => (
      <span
        key={index}
        className={tickLabelClass}
        data-row={row}
        data-weight={weight}
        style={labelBox(Math.max(position, 0), labelled[index + 1]?.position ?? 1)}
        suppressHydrationWarning
      >
        {label}
      </span>
    ));

  return (
    <>
      {/* Twice the track's width, with a mirror image in the half that shows right to left. */}
      <div className={ticksClass}>
        <svg viewBox="0 0 2000 40" preserveAspectRatio="none">
          {Object.keys(LINES).map((weight) => (
            <path key={weight} data-weight={weight} d={pathOf(weight)} />
          ))}
        </svg>
      </div>
      {labelsOf(
        'upper',
        ticks.filter((tick) => tick.label),
      )}
      {labelsOf(
        'lower',
        headings.filter((tick) => tick.label),
      )}
    </>
  );
}
