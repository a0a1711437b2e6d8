import { clsx } from 'clsx';
import { PartIds, type Ids } from '../../slots/PartIds.js';
import type { ElementProps, Validation } from '../data.js';
import { perControl } from '../perControl.js';
import type { SnapshotBase, Control, OptionalPart, Snapshot } from '../types.js';
import { focus } from './focus.js';

/*
 * ARIA attributes point at a label, a description and an error, each of which may be absent. The
 * first render names those that are expected, and only a wrong guess takes a second.
 */

const partsOf = perControl((control) => new PartIds<OptionalPart>((ids) => control.setUi({ ids })));

export function expectedIds(
  { control, props, kind }: SnapshotBase,
  { isInvalid }: Validation,
): Ids<OptionalPart> {
  const isNamed = props['aria-label'] || props['aria-labelledby'] || props.inputId;
  const { hasLabel = !isNamed && !kind.defaultLabel, hasDescription } = kind.parts ?? {};
  return {
    label: hasLabel ? `${control.id}-label` : undefined,
    description: hasDescription ? `${control.id}-description` : undefined,
    error: isInvalid ? `${control.id}-error` : undefined,
  };
}

export function nameOf(
  { control, props, kind, ui }: SnapshotBase,
  ids: Ids<OptionalPart>,
): Pick<Snapshot, 'label' | 'labelledBy'> {
  const others = clsx(ids.label, props['aria-labelledby'], ui.outerLabelId);
  const label = props['aria-label'] ?? (others ? undefined : kind.defaultLabel);
  return { label, labelledBy: clsx(label && (props.id ?? control.id), others) || undefined };
}

/** Catches up with the parts that a render has brought, and with a `<label>` outside. */
export function syncNaming(control: Control): void {
  partsOf(control).sync(control.snapshot.ids);
  // A thumb's own name would hide that label, which names no other thumb either.
  const input = control.snapshot.props.inputId ? control.inputs.get(0) : undefined;
  const label = input && [...(input.labels ?? [])].find((each) => !each.contains(input));
  if (label) label.id ||= `${control.id}-outer-label`;
  control.setUi({ outerLabelId: label?.id });
}

export function partProps(control: Control, part: OptionalPart): ElementProps<{ id: string }> {
  return { id: `${control.id}-${part}`, ref: partsOf(control).refFor(part) };
}

export function labelProps(control: Control): ElementProps<{ id: string; onClick(): void }> {
  // `htmlFor` would make VoiceOver on iOS drop the thumb's own name.
  return { ...partProps(control, 'label'), onClick: () => focus(control) };
}
