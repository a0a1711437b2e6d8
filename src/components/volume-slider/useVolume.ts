import { useEffect, useRef, useState } from 'react';
import type { Orientation } from '../../dom/element.js';
import type { ControlProps } from '../../engine/props.js';
import type { Kind, Snapshot } from '../../engine/types.js';
import { useControl } from '../../engine/useControl.js';
import { useControlled } from '../../hooks/useControlled.js';
import { useEvent } from '../../hooks/useEvent.js';
import { lineModel } from '../../model/line.js';
import { moveTo } from '../../model/Model.js';
import { readScalar } from '../../model/numberValues.js';
import { readPositive } from '../../model/read.js';
import { useNumberKind } from '../control/useNumberKind.js';

export interface VolumeOptions extends Omit<ControlProps<number>, 'isRequired'> {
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

/** The level and the mute, each controlled or not, and what a form reset returns them to. */
function useLevel(props: VolumeOptions, onChange: (level: number) => void) {
  const value = readScalar('VolumeSlider', props.value);
  const [first] = useState(value);
  const given = readScalar('VolumeSlider', props.defaultValue);
  const firstControlled = value === undefined ? undefined : first;
  const defaultLevel = given ?? firstControlled ?? 1;
  const [level, setLevel] = useControlled(value, defaultLevel, onChange);
  const [isMuted, setMuted] = useControlled(
    props.isMuted,
    !!props.defaultMuted,
    props.onMutedChange,
  );
  return { level, setLevel, defaultLevel, isMuted, setMuted };
}

/** A gesture as the app sees it. The engine's may only unmute, which is no change of the level. */
interface Gesture {
  /** The level that it began at, if it was muted. */
  mutedAt: number | undefined;
  /** Tells the app of the start, until that is done. */
  start?: () => void;
  reported?: number;
}

/** A control that shows zero while muted, and a function that mutes or unmutes. */
export function useVolume(
  props: VolumeOptions,
  extras: Pick<Kind<number>, 'parts' | 'defaultLabel'>,
): [Snapshot, () => void] {
  const { onChangeStart, onChange, onChangeEnd } = props;
  const step = readPositive('VolumeSlider', 'step', props.step) ?? 0.01;
  const resultRef = useRef<unknown>(undefined);
  const { level, setLevel, defaultLevel, isMuted, setMuted } = useLevel(props, (next) => {
    resultRef.current = onChange?.(next);
  });
  const audibleRef = useRef(1);
  const gestureRef = useRef<Gesture>(undefined);

  function change(next: number) {
    const gesture = gestureRef.current;
    if (gesture && next !== level) {
      gesture.start?.();
      gesture.start = undefined;
      gesture.reported = next;
    }
    setLevel(next);
  }

  const kind = useNumberKind<number>('VolumeSlider', {
    step,
    maxValue: 1,
    formatOptions: PERCENT,
    formatValue: props.formatValue,
    orientation: props.orientation,
  });
  const snapshot = useControl<number>(
    {
      ...props,
      allowsWheel: props.allowsWheel ?? true,
      wheelSensitivity: props.wheelSensitivity ?? Math.max(0.05 / step, 1),
      onChangeStart(_, details) {
        const start = () => onChangeStart?.(level, details);
        gestureRef.current = { mutedAt: isMuted ? level : undefined, start };
      },
      // `keep` has called the app's already, if the level changed. Only the result is left to give.
      onChange: onChange || !onChangeEnd ? () => resultRef.current : undefined,
      onChangeEnd() {
        const { reported } = gestureRef.current ?? {};
        gestureRef.current = undefined;
        if (reported) audibleRef.current = reported;
        return reported === undefined ? undefined : onChangeEnd?.(reported);
      },
    },
    {
      ...kind,
      ...extras,
      model: lineModel(kind.rules, {
        // A step up from muted goes on from the level before, as one from zero is barely heard.
        stepFrom: (value, count) =>
          isMuted && !value && count > 0 ? level + count * step : undefined,
      }),
      keeper: {
        answer: [isMuted ? 0 : level],
        resetTo: [defaultLevel],
        keep(answer) {
          change(answer![0]!);
          if (answer![0]) setMuted(false);
        },
        reset() {
          setLevel(defaultLevel);
          setMuted(!!props.defaultMuted);
        },
      },
      features: [
        {
          onDrop(_, reason) {
            const mutedAt = gestureRef.current?.mutedAt;
            if (reason !== 'escape' || mutedAt === undefined) return;
            change(mutedAt);
            setMuted(true);
          },
        },
      ],
    },
  );

  const { control } = snapshot;
  // The levels that a gesture passes on its way to zero are not ones to come back to.
  useEffect(() => {
    if (level > 0 && !control.store.source) audibleRef.current = level;
  }, [control, level]);

  const toggle = useEvent(() => {
    if (level > 0) setMuted(!isMuted);
    else control.commit('button', moveTo(0, audibleRef.current));
  });
  return [snapshot, toggle];
}
