import type { Snapshot } from '../engine/types.js';
import { useLayoutEffect } from '../hooks/useLayoutEffect.js';
import { readNumber } from '../model/props/read.js';

/** Reads a fill's `offset` and tells the control, whose marks need it to know if they are filled. */
export function useFillOffset({ control, kind }: Snapshot, given: unknown): number | undefined {
  const offset = readNumber(given);
  useLayoutEffect(() => {
    if (offset === undefined) return;
    control.setUi({ fillOffset: offset });
    return () => control.setUi({ fillOffset: undefined });
  }, [control, offset]);
  return offset ?? kind.fillOffset;
}
