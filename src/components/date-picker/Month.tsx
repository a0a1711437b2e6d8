import { useContext, type KeyboardEvent, type ReactNode } from 'react';
import { useLocale } from 'react-aria-components/I18nProvider';
import {
  CalendarCell,
  CalendarGrid,
  CalendarHeading,
  RangeCalendarStateContext,
} from 'react-aria-components/RangeCalendar';
import { isRightToLeft } from '../../dom/element.js';
import { useClass } from '../../theme/useLook.js';
import { rangeCalendarClasses } from './recipe.js';

/** The heading and the days of a calendar's month, `months` after its first. */
export function Month({ months }: { months: number }): ReactNode {
  const cellClass = useClass(rangeCalendarClasses.cell);
  const gridClass = useClass(rangeCalendarClasses.grid);
  const headingClass = useClass(rangeCalendarClasses.heading);
  const monthClass = useClass(rangeCalendarClasses.month);
  const state = useContext(RangeCalendarStateContext)!;
  const { direction } = useLocale();

  // React Aria's arrows follow the locale, but the days are laid out by `dir`.
  const followLayout = (event: KeyboardEvent) => {
    const { key, altKey, ctrlKey, metaKey, shiftKey } = event;
    if (!['ArrowLeft', 'ArrowRight'].includes(key) || altKey || ctrlKey || metaKey || shiftKey)
      return;
    const isMirrored = isRightToLeft(event.currentTarget);
    if (isMirrored === (direction === 'rtl')) return;
    event.preventDefault();
    event.stopPropagation();
    if (isMirrored === (key === 'ArrowLeft')) state.focusNextDay();
    else state.focusPreviousDay();
  };

  return (
    <div className={monthClass} onKeyDownCapture={followLayout}>
      <CalendarHeading offset={{ months }} className={headingClass} />
      <CalendarGrid offset={{ months }} className={gridClass}>
        {(date) => <CalendarCell date={date} className={cellClass} />}
      </CalendarGrid>
    </div>
  );
}
