import { useEffect, useRef, useState } from 'react';
import type { Orientation } from '../../dom/element.js';
import { useControlled } from '../../hooks/useControlled.js';
import { useEvent } from '../../hooks/useEvent.js';
import { readScalar } from '../../model/numberValues.js';
import { readPositive } from '../../model/read.js';
import type { Engine } from '../slider/engine/Engine.js';
import type { ControlProps, ExpectedParts } from '../slider/engine/types.js';
import { useNumberSlider } from '../control/useNumberSlider.js';

export interface VolumeOptions extends ControlProps<number> {
  /** Whether it is muted (controlled). The value keeps the level to come back to. */
  isMuted?: boolean;
  /** Whether it is muted at first (uncontrolled). */
  defaultMuted?: boolean;
  onMutedChange?: (isMuted: boolean) => void;
  /** @default 0.01 */
  step?: number;
  /** @default 'horizontal' */
  orientation?: Orientation;
  /**
   * The text for a level.
   * @default a percentage
   */
  formatValue?: (value: number) => string;
  /**
   * Whether the wheel or a trackpad adjusts the level while the control has focus.
   * @default true
   */
  allowsWheel?: boolean;
  /**
   * Steps for each notch of the wheel.
   * @default as many as make 5%
   */
  wheelSensitivity?: number;
}

const PERCENT = { style: 'percent' } as const;

/** The engine, which shows zero while muted, and a function that mutes or unmutes. */
export function useVolume(props: VolumeOptions, expected: ExpectedParts): [Engine, () => void] {
  const step = readPositive('VolumeSlider', 'step', props.step) ?? 0.01;
  const value = readScalar('VolumeSlider', props.value);
  const given = readScalar('VolumeSlider', props.defaultValue);
  const [firstLevel] = useState(value);
  const defaultValue = given ?? (value === undefined ? 1 : (firstLevel ?? 1));
  const { defaultMuted = false } = props;
  const [level, setLevel] = useControlled(value, defaultValue, props.onChange);
  const [isMuted, setMuted] = useControlled(props.isMuted, defaultMuted, props.onMutedChange);
  const audibleRef = useRef(1);
  /** What the gesture in progress started from, and the level that it last reported, if any. */
  const gestureRef = useRef<{ mutedAt?: number; reported?: number }>(undefined);

  const engine = useNumberSlider<number>(
    'VolumeSlider',
    {
      ...props,
      step,
      minValue: 0,
      maxValue: 1,
      formatOptions: PERCENT,
      allowsWheel: props.allowsWheel ?? true,
      wheelSensitivity: props.wheelSensitivity ?? Math.max(0.05 / step, 1),
      value: isMuted ? 0 : level,
      defaultValue,
      onChange(next) {
        const gesture = (gestureRef.current ??= { mutedAt: isMuted ? level : undefined });
        // A gesture may only unmute, which is no change of the value.
        if (next !== level) gesture.reported = next;
        setLevel(next);
        if (next) setMuted(false);
      },
      onChangeEnd() {
        const { reported } = gestureRef.current ?? {};
        gestureRef.current = undefined;
        if (reported) audibleRef.current = reported;
        if (reported !== undefined) props.onChangeEnd?.(reported);
      },
    },
    {
      ...expected,
      // A step up from muted goes on from the level before, as a step up from zero is barely heard.
      stride: (_value, count) => (isMuted && count > 0 ? level + count * step : undefined),
      onDragEnd(_, reason) {
        const gesture = gestureRef.current;
        if (reason !== 'escape' || gesture?.mutedAt === undefined) return;
        setLevel((gesture.reported = gesture.mutedAt));
        setMuted(true);
      },
      reset() {
        setLevel(defaultValue);
        setMuted(defaultMuted);
      },
    },
  );

  const { slider } = engine;
  // The levels that a gesture passes on its way to zero are not ones to come back to.
  useEffect(() => {
    if (level > 0 && !slider.store.source) audibleRef.current = level;
  }, [slider, level]);

  const toggle = useEvent(() => {
    if (level > 0) setMuted(!isMuted);
    else slider.act('once', slider.moveTo(0, audibleRef.current));
  });
  return [engine, toggle];
}
