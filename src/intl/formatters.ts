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
