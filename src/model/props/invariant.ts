/** Throws for a mistake in the calling code. The message names the prop and the fix. */
export function invariant(
  condition: unknown,
  component: string,
  message: string,
): asserts condition {
  if (!condition) throw new Error(`${component}: ${message}`);
}
