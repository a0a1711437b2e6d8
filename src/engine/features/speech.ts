import { withLabel } from '../../intl/formatters.js';
import { asText } from '../../slots/text.js';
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
  const {
    kind: { codec },
    state,
    ui,
  } = snapshot;
  if (state.isEmpty) return text;
  const value = inputValueOf(snapshot, index);
  const spoken = codec.speak?.(value, index, state.values) ?? text;
  const mark = codec.marks?.find((each) => each.value === value);
  return withLabel(spoken, asText(mark?.label) ?? ui.markLabels?.get(value));
}
