import { warn } from '../model/props/warn.js';

const formatters = new Map<string, unknown>();

/** Creating an `Intl` formatter costs more than rendering a slider, so each is made once. */
export function cached<T, O>(
  Formatter: new (locale: string, options: O) => T,
  locale: string,
  options: O,
): T {
  const key = Formatter.name + locale + JSON.stringify(options);
  if (!formatters.has(key)) formatters.set(key, new Formatter(locale, options));
  return formatters.get(key) as T;
}

/** The options without those that are `null`, or nothing if `Intl` refuses them. */
export function readNumberFormat(
  component: string,
  locale: string,
  given: Intl.NumberFormatOptions | undefined,
): Intl.NumberFormatOptions | undefined {
  if (!given) return undefined;
  const hasNull = Object.values(given).includes(null);
  const options = hasNull
    ? Object.fromEntries(Object.entries(given).filter(([, value]) => value !== null))
    : given;
  try {
    cached(Intl.NumberFormat, locale, options);
    return options;
  } catch (error) {
    // A currency or a unit that has not loaded is no mistake.
    const isLate = Object.values(given).some((value) => value == null);
    if (!isLate) warn(component, `formatOptions is ignored. ${(error as Error).message}`);
    return undefined;
  }
}

/** One text for several values: a range for two, a list for more, and no text twice in a range. */
export function formatTogether(
  texts: readonly string[],
  locale: string,
  formatRange?: () => string,
): string {
  if (texts.length > 2) return cached(Intl.ListFormat, locale, { type: 'unit' }).format(texts);
  const [start = '', end = start] = texts;
  return start === end ? start : (formatRange?.() ?? `${start} – ${end}`);
}

/** A value's text with its mark's label, "50, Warm", unless one of them says it all. */
export function withLabel(text: string, label: string | undefined): string {
  if (!label?.trim()) return text;
  const wordsOf = (phrase: string) => ` ${phrase.match(/-?[\p{L}\p{N}]+/gu)?.join(' ') ?? phrase} `;
  if (wordsOf(text).includes(wordsOf(label))) return text;
  return wordsOf(label).includes(wordsOf(text)) ? label : `${text}, ${label}`;
}
