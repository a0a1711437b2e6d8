import { useMemo } from 'react';
import type { Locale } from 'react-aria-components/I18nProvider';
import type { SliderOptions, SliderValue } from '../../control/numberOptions.js';
import { trackFeatures } from '../../control/trackFeatures.js';
import { useNumberKind, type NumberKind } from '../../control/useNumberKind.js';
import { circular } from '../../engine/geometry/circular.js';
import type { Geometry } from '../../engine/geometry/Geometry.js';
import { relative } from '../../engine/geometry/relative.js';
import type { Kind } from '../../engine/types.js';
import { dialStrings } from '../../intl/dialStrings.js';
import { useStrings } from '../../intl/strings.js';
import { ringModel } from '../../model/values/ring.js';
import { readArc, type Face } from './face.js';

export interface DialOptions<T extends SliderValue | null> extends Omit<
  SliderOptions<T>,
  'orientation'
> {
  /**
   * Where the ring starts, in degrees clockwise from the top.
   * @default -135, or 0 with `isLooping`
   */
  startAngle?: number;
  /**
   * Where the ring ends. `isLooping` ignores it.
   * @default 135
   */
  endAngle?: number;
  /** Whether the ring is a full circle whose maximum is its minimum. */
  isLooping?: boolean;
  /**
   * Whether a drag follows the pointer's angle, or how far it goes up and down.
   * @default 'rotary'
   */
  drag?: 'rotary' | 'vertical';
  /** Whether values rise anticlockwise. */
  isInverted?: boolean;
  /**
   * Whether the pointer moves the value a tenth as far while Shift is held.
   * @default true
   */
  allowsFineDrag?: boolean;
}

/** The pixels that a vertical drag takes from one end to the other. */
const TRAVEL = 200;

function geometryOf(face: Face, isInverted: boolean): Geometry {
  if (face.drag === 'rotary') return circular(face, isInverted);
  return {
    ...relative({ axis: 'y', length: TRAVEL }),
    orientation: 'horizontal',
    isInverted: () => isInverted,
  };
}

/** A slider's numbers, on a ring. */
export function useDialKind<T extends SliderValue | null>(
  props: DialOptions<T>,
  locale: Locale,
): [NumberKind<T> & Kind<T>, Face] {
  const kind = useNumberKind<T>('Dial', props, locale);
  const translate = useStrings(dialStrings, locale.locale);
  const { rules, model: line, codec } = kind;

  const { start, sweep } = readArc(props.startAngle, props.endAngle, !!props.isLooping);
  const drag = props.drag === 'vertical' ? 'vertical' : 'rotary';
  const face = useMemo<Face>(() => ({ start, sweep, drag }), [start, sweep, drag]);

  // Limits cut the circle, and so give it ends again.
  const isLooping = !!props.isLooping && !rules.limits && rules.axis.min < rules.axis.max;
  const model = useMemo(
    () => (isLooping ? ringModel(rules, { pageStep: line.pageStep }) : line),
    [isLooping, rules, line],
  );

  // An arc across the top has no minimum or maximum.
  function nameThumb(index: number, count: number) {
    const isArc = isLooping && count === 2 && !props.allowsThumbEditing;
    if (!isArc || props.thumbLabels?.[index]) return codec.nameThumb?.(index, count);
    return translate(index ? 'arcEnd' : 'arcStart');
  }

  const geometry = geometryOf(face, !!props.isInverted);
  return [
    { ...kind, model, geometry, features: trackFeatures(props), codec: { ...codec, nameThumb } },
    face,
  ];
}
