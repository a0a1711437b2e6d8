import { useContext, type KeyboardEvent, type ReactNode } from 'react';
import { useLocale } from 'react-aria-components/I18nProvider';
import {
  CalendarCell,
  CalendarGrid,
  CalendarHeading,
  RangeCalendarStateContext,
} from 'react-aria-components/RangeCalendar';
import { isRightToLeft } from '../../dom/element.js';

/** The heading and the days of a calendar's month, `months` after its first. */
export function Month({ months }: { months: number }): ReactNode {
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
    <div className="detent-calendar-month" onKeyDownCapture={followLayout}>
      <CalendarHeading offset={{ months }} className="detent-calendar-heading" />
      <CalendarGrid offset={{ months }} className="detent-calendar-grid">
        {(date) => <CalendarCell date={date} className="detent-calendar-cell" />}
      </CalendarGrid>
    </div>
  );
}
