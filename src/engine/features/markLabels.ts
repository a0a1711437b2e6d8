import { withLabel } from '../../intl/formatters.js';
import { asText } from '../../slots/text.js';
import type { Mark } from '../data.js';
import { perControl } from '../perControl.js';
import type { Control, Feature, Snapshot } from '../types.js';

const listedLabels = new WeakMap<readonly Mark[], Map<number, string | undefined>>();
const drawnLabelsOf = perControl(() => new Map<number, string>());

/** The label of the mark at a value, if `marks` has it as text. */
export function listedLabelAt({ kind: { codec } }: Snapshot, value: number): string | undefined {
  const { marks } = codec;
  if (!marks) return undefined;
  if (!listedLabels.has(marks)) {
    // Of two at one value, the first counts.
    listedLabels.set(
      marks,
      new Map(marks.map((mark) => [mark.value, asText(mark.label)] as const).reverse()),
    );
  }
  return listedLabels.get(marks)!.get(value);
}

/** Notes the text of a label that is more than a string, as a mark has drawn it. */
export function setDrawnLabel(control: Control, value: number, text: string | undefined): void {
  const labels = drawnLabelsOf(control);
  if (labels.get(value) === text) return;
  if (text) labels.set(value, text);
  else labels.delete(value);
  // A new function renders the control, where a new map for each mark would take quadratic time.
  control.setUi({ drawnLabelAt: (at) => labels.get(at) });
}

/** A thumb that is on a mark says its label. Every control with a track has this. */
export const markLabels: Feature = {
  speak: (snapshot, value, text) =>
    withLabel(text, listedLabelAt(snapshot, value) ?? snapshot.ui.drawnLabelAt?.(value)),
};
