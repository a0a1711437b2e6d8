import type { HTMLAttributes, OutputHTMLAttributes } from 'react';
import { boundary, type Boundary } from '../host/gesture.js';
import type { ElementProps, PressProps } from './data.js';
import { pressProps } from './features/pointer.js';
import { perControl } from './perControl.js';
import { inputIdOf } from './thumbs.js';
import type { Control, Snapshot } from './types.js';

/* Props for the elements that a control has one of. */

export type GroupProps = Pick<
  HTMLAttributes<Element>,
  'id' | 'role' | 'aria-label' | 'aria-labelledby'
> & { dir?: 'rtl' } & Boundary;

export function groupPropsOf({ control, props, label, labelledBy, dir }: Snapshot): GroupProps {
  const id = props.id ?? control.id;
  return {
    id,
    role: 'group',
    dir,
    'aria-label': label,
    'aria-labelledby': labelledBy === id ? undefined : labelledBy,
    ...boundary,
  };
}

/** For the element that the geometry measures. */
export const surfacePropsOf: (control: Control) => ElementProps<PressProps> = perControl(
  (control) => ({ ref: control.surfaceRef, ...pressProps(control) }),
);

export type OutputProps = Pick<OutputHTMLAttributes<Element>, 'htmlFor' | 'form' | 'aria-live'>;

export function outputPropsOf(snapshot: Snapshot): OutputProps {
  return {
    htmlFor: snapshot.state.values.map((_, thumb) => inputIdOf(snapshot, thumb)).join(' '),
    // Belongs to no form, since a reset would replace the nodes that React keeps in it.
    form: '',
    'aria-live': 'off',
  };
}
