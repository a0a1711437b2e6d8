import type { Period } from '../model/calendar/boundaries.js';
import type { Wording } from '../model/calendar/labels.js';
import { memoize } from '../model/calendar/memoize.js';
import { Timeline } from '../model/calendar/Timeline.js';
import { countsTime, UNITS, type DateUnit } from '../model/calendar/units.js';
import { cached, formatTogether } from './formatters.js';

type Options = Intl.DateTimeFormatOptions;

const YEAR: Options = { year: 'numeric' };
const MONTH: Options = { year: 'numeric', month: 'short' };
const DATE: Options = { year: 'numeric', month: 'short', day: 'numeric' };
const CLOCK: Options = { hour: 'numeric', minute: 'numeric' };
const SECONDS: Options = { hour: 'numeric', minute: 'numeric', second: 'numeric' };

const TICKS: Record<Period['unit'], Options> = {
  // `Intl` pads seconds only in a time of day.
  second: SECONDS,
  minute: CLOCK,
  hour: { hour: 'numeric' },
  day: { day: 'numeric' },
  week: { day: 'numeric' },
  month: { month: 'short' },
  year: YEAR,
};

/** Options that say which fields to write. Without one, given options add to the usual fields. */
const FIELD = /^(year|month|day|weekday|hour|minute|second)$|Style$/;

/** Engines disagree on which narrow space goes where, and the server's text must match. */
const plainSpaces = (text: string) => text.replace(/[\u2009\u202f]/g, ' ');

/** The start of AD 1, on a clock in UTC. */
const COMMON_ERA = -62_135_596_800_000;

/** `Intl` writes 44 BC as "44" unless it is asked for the era, which no style can be. */
function withEra({ dateStyle, timeStyle, ...options }: Options): Options {
  const fields = { ...(dateStyle && DATE), ...(timeStyle && CLOCK), ...options };
  return fields.year ? { era: 'short', ...fields } : fields;
}

/** Writes the times of a timeline, in its own zone whatever the browser's. */
export class DateFormat {
  /** The timeline as it is written, which the options may put in another zone. */
  readonly timeline: Timeline;
  /** What has been written for each time, as a scroll asks for the same texts at every step. */
  readonly #textsAt = memoize<number, Record<string, string>>(() => ({}));

  constructor(
    timeline: Timeline,
    private readonly locale: string,
    readonly unit: DateUnit,
    private readonly given: Options | undefined,
  ) {
    const zone = timeline.isZoned && given?.timeZone;
    this.timeline = zone ? new Timeline(zone, timeline.calendar) : timeline;
  }

  #formatter(asked: Options, earliest: number) {
    const { zone, isZoned } = this.timeline;
    const offset = isZoned && earliest < 0 ? this.timeline.at(earliest).offset : 0;
    const options = earliest + offset < COMMON_ERA ? withEra(asked) : asked;
    return cached(Intl.DateTimeFormat, this.locale, { ...options, timeZone: zone });
  }

  /** As coarse as the unit, unless that would hide part of a value. */
  #optionsFor(times: readonly number[]): Options {
    const { timeline, unit, given } = this;
    if (given && Object.keys(given).some((key) => FIELD.test(key))) return {};
    if (countsTime(UNITS[unit]) || times.some((time) => time !== timeline.startOfDay(time))) {
      const clock = unit === 'second' ? SECONDS : CLOCK;
      return { ...DATE, ...clock, timeZoneName: timeline.isZoned ? 'short' : undefined };
    }
    if (unit === 'day' || unit === 'week') return DATE;
    const dates = times.map((time) => timeline.at(time));
    if (dates.some(({ day }) => day > 1)) return DATE;
    return unit === 'year' && dates.every(({ month }) => month === 1) ? YEAR : MONTH;
  }

  one(time: number): string {
    return (this.#textsAt(time).one ??= plainSpaces(
      this.#formatter({ ...this.#optionsFor([time]), ...this.given }, time).format(time),
    ));
  }

  range(start: number, end: number): string {
    return (this.#textsAt(start)[end] ??= this.#writeRange(start, end));
  }

  #writeRange(start: number, end: number) {
    const options = { ...this.#optionsFor([start, end]), ...this.given };
    const formatter = this.#formatter(options, start);
    // `formatRange` names one zone for both ends, which is wrong across a clock change.
    const isOneZone = this.timeline.at(start).offset === this.timeline.at(end).offset;
    return plainSpaces(
      isOneZone || !options.timeZoneName
        ? formatter.formatRange(start, end)
        : formatTogether([formatter.format(start), formatter.format(end)], this.locale),
    );
  }

  /** A heading that starts a year or a day says which. */
  #fieldsOfTick(time: number, unit: Period['unit'], wording: Wording): Options {
    if (wording === 'tick' || unit === 'year') return TICKS[unit];
    const { month, day } = this.timeline.at(time);
    const isFull = wording === 'full';
    if (unit === 'month') return isFull || month === 1 ? MONTH : TICKS.month;
    if (unit === 'day')
      return isFull || (month === 1 && day === 1) ? DATE : { ...TICKS.month, ...TICKS.day };
    return isFull || time === this.timeline.startOfDay(time) ? { ...DATE, ...CLOCK } : CLOCK;
  }

  /** The name of a boundary on a ruler. */
  tick(time: number, unit: Period['unit'], wording: Wording): string {
    return (this.#textsAt(time)[unit + wording] ??= this.#writeTick(time, unit, wording));
  }

  #writeTick(time: number, unit: Period['unit'], wording: Wording) {
    const { hourCycle, hour12, calendar, numberingSystem } = this.given ?? {};
    const fields = this.#fieldsOfTick(time, unit, wording);
    const formatter = this.#formatter(
      { ...fields, hourCycle, hour12, calendar, numberingSystem },
      time,
    );
    if (unit !== 'second') return plainSpaces(formatter.format(time));
    return `:${formatter.formatToParts(time).find(({ type }) => type === unit)!.value}`;
  }
}
