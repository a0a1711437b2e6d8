import type { Period } from '../model/calendar/boundaries.js';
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

  /** The fields that name a boundary, and those that also say where it is. */
  #fieldsOfTick(time: number, unit: Period['unit']): [short: Options, full: Options] {
    const { month, second } = this.timeline.at(time);
    if (unit === 'year' || (unit === 'month' && month === 1)) return [YEAR, YEAR];
    if (unit === 'month') return [{ month: 'short' }, MONTH];
    if (unit === 'second' && second) return [SECONDS, { ...DATE, ...SECONDS }];
    // A clock change can skip midnight, or repeat it.
    if (countsTime(UNITS[unit]) && time !== this.timeline.startOfDay(time)) {
      return [unit === 'hour' ? { hour: 'numeric' } : CLOCK, { ...DATE, ...CLOCK }];
    }
    return [{ month: 'short', day: 'numeric' }, DATE];
  }

  /** The shortest name for a boundary. Midnight is named by its day, and January by its year. */
  tick(time: number, unit: Period['unit'], isFull = false): string {
    return (this.#textsAt(time)[`${unit} ${isFull}`] ??= this.#writeTick(time, unit, isFull));
  }

  #writeTick(time: number, unit: Period['unit'], isFull: boolean) {
    const [short, full] = this.#fieldsOfTick(time, unit);
    const { hourCycle, hour12, calendar, numberingSystem } = this.given ?? {};
    const options = { ...(isFull ? full : short), hourCycle, hour12, calendar, numberingSystem };
    return plainSpaces(this.#formatter(options, time).format(time));
  }
}
