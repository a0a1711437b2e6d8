import type { Snapshot } from '../types.js';

export function inputValueOf({ kind, state }: Snapshot, index: number): number {
  const value = state.values[index]!;
  return kind.codec.toInputValue?.(value) ?? value;
}

/** What a screen reader says for a thumb. */
export function speechOf(
  snapshot: Snapshot,
  index: number,
  text: string = snapshot.state.getThumbValueLabel(index),
): string {
  const { kind, state } = snapshot;
  if (state.isEmpty) return text;
  const value = inputValueOf(snapshot, index);
  let spoken = kind.codec.speak?.(value, index, state.values) ?? text;
  for (const feature of kind.features) spoken = feature.speak?.(snapshot, value, spoken) ?? spoken;
  return spoken;
}
