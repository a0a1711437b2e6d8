import { isValidElement, useRef, type ReactNode } from 'react';
import type { Snapshot } from '../../engine/types.js';
import { useLayoutEffect } from '../../hooks/useLayoutEffect.js';
import { dividerOf } from './side.js';

/** How far into an element's props to look: far enough for a `style`, or a list of records. */
const DEPTH = 3;

const isPlain = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype);

/** Whether two nodes are written alike: the same components, with equal props. */
function isAlike(a: unknown, b: unknown, depth: number = DEPTH): boolean {
  if (Object.is(a, b)) return true;
  if (isValidElement(a) && isValidElement(b)) {
    return a.type === b.type && a.key === b.key && isAlike(a.props, b.props);
  }
  if (!depth || !isPlain(a) || !isPlain(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  // React tells one ref from another by identity.
  if ('current' in a) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => key in b && isAlike(a[key], b[key], depth - 1))
  );
}

/**
 * A parent that holds the value writes the content anew at each move of the divider. This gives
 * back the elements from before if they are alike, which React then leaves alone. `source` is
 * the `children` prop, which as a function writes the content anew at every render.
 */
export function useSteadyContent(given: ReactNode, source: unknown, snapshot: Snapshot): ReactNode {
  const at = dividerOf(snapshot);
  const { isDragging } = snapshot.state;
  const lastRef = useRef({ given, source, shown: given, at, isDragging });
  /* eslint-disable react-hooks/refs -- a cache: either answer renders the same */
  const last = lastRef.current;
  const isMoving = isDragging || last.isDragging || at !== last.at;
  const isOurRender = isMoving || source === last.source;
  const isKept = given === last.given || (isOurRender && isAlike(given, last.shown));
  const shown = isKept ? last.shown : given;
  useLayoutEffect(() => {
    lastRef.current = { given, source, shown, at, isDragging };
  });
  return shown;
  /* eslint-enable react-hooks/refs */
}
