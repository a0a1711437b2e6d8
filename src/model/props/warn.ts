const warned = new Set<string>();

/**
 * Tells a developer, once, of data that looks like a mistake. The message names the prop and the
 * fix. Data that is merely late, such as `null` or an empty list, is no mistake.
 */
export function warn(component: string, message: string): void {
  if (process.env.NODE_ENV === 'production') return;
  const text = `${component}: ${message}`;
  if (warned.has(text)) return;
  warned.add(text);
  console.warn(text);
}

/** For tests that share a page. */
export function forgetWarnings(): void {
  warned.clear();
}
