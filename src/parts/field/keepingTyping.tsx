import type { JSX, ReactElement } from 'react';
import { keepTyping } from '../../host/gesture.js';

type Render<V> = (attributes: JSX.IntrinsicElements['div'], values: V) => ReactElement;

/** A `render` that adds `keepTyping` to a React Aria field's root, which takes no key handlers. */
export function keepingTyping<V>(
  render: Render<V> = (attributes) => <div {...attributes} />,
): Render<V> {
  return (attributes, values) => render({ ...attributes, onKeyDown: keepTyping }, values);
}
