import { withLabel } from '../../intl/formatters.js';
import type { Snapshot } from '../types.js';
import { listedLabelAt } from './markLabels.js';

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
  return withLabel(spoken, listedLabelAt(snapshot, value) ?? ui.drawnLabelAt?.(value));
}
