import { useEffect, useRef, useState } from 'react';
import { useNumberKind } from '../../control/useNumberKind.js';
import type { Orientation } from '../../dom/element.js';
import { changeForForm } from '../../engine/features/form.js';
import { markLabels } from '../../engine/features/markLabels.js';
import { linear } from '../../engine/geometry/linear.js';
import { commitsOnRelease, type ControlProps } from '../../engine/props.js';
import type { Feature, Kind, Snapshot } from '../../engine/types.js';
import { useControl } from '../../engine/useControl.js';
import { useControlled } from '../../hooks/useControlled.js';
import { useEvent } from '../../hooks/useEvent.js';
import { readPositive } from '../../model/props/read.js';
import { lineModel } from '../../model/values/line.js';
import { moveTo } from '../../model/values/Model.js';
import { readScalar } from '../../model/values/numberValues.js';
import { useLevelReports } from './useLevelReports.js';
import { useMediaVolume } from './useMediaVolume.js';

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

/** The level and the mute, each controlled or not, and what a form reset returns the level to. */
function useLevel(props: VolumeOptions, element: HTMLMediaElement | undefined) {
  const value = readScalar('VolumeSlider', props.value);
  const [first] = useState(value);
  const given = readScalar('VolumeSlider', props.defaultValue);
  const firstControlled = value === undefined ? undefined : first;
  const defaultLevel = given ?? firstControlled ?? 1;
  const [sound, setSound] = useMediaVolume(element, { volume: given, muted: props.defaultMuted });
  // While there is no default, one that comes late still shows.
  const [level = defaultLevel, setLevel] = useControlled(value ?? sound.volume, given);
  const [isMuted, setMuted] = useControlled(
    props.isMuted ?? sound.muted,
    !!props.defaultMuted,
    props.onMutedChange,
  );
  return {
    level,
    defaultLevel,
    isMuted,
    setLevel(volume: number) {
      setSound({ volume });
      setLevel(volume);
    },
    setMuted(muted: boolean) {
      setSound({ muted });
      setMuted(muted);
    },
  };
}

/** A control that shows zero while muted, and a function that mutes or unmutes. */
export function useVolume(
  props: VolumeOptions,
  element: HTMLMediaElement | undefined,
  extras: Pick<Kind<number>, 'locale' | 'parts' | 'defaultLabel'>,
): [Snapshot, () => void] {
  const step = readPositive('VolumeSlider', 'step', props.step) ?? 0.01;
  const { level, setLevel, defaultLevel, isMuted, setMuted } = useLevel(props, element);
  const reports = useLevelReports(props, level);
  /** The level that unmuting from zero comes back to, and the one under a drag that began muted. */
  const audibleRef = useRef(1);
  const mutedAtRef = useRef<number>(undefined);

  const keepMute: Feature = {
    onInput({ store }) {
      mutedAtRef.current = isMuted ? level : undefined;
      // The levels that a gesture passes on its way to zero are not ones to come back to.
      if (level > 0 && !store.source) audibleRef.current = level;
    },
    onDrop(_, reason) {
      const mutedAt = mutedAtRef.current;
      if (reason !== 'escape' || mutedAt === undefined) return;
      setLevel(mutedAt);
      reports.onChange(mutedAt);
      setMuted(true);
    },
  };

  const kind = useNumberKind<number>(
    'VolumeSlider',
    {
      step,
      maxValue: 1,
      formatOptions: PERCENT,
      formatValue: props.formatValue,
    },
    extras.locale,
  );
  const snapshot = useControl<number>(
    {
      ...props,
      ...reports,
      allowsWheel: props.allowsWheel ?? true,
      wheelSensitivity: props.wheelSensitivity ?? Math.max(0.05 / step, 1),
    },
    {
      ...kind,
      ...extras,
      geometry: linear({ orientation: props.orientation }),
      runsAhead: commitsOnRelease(props) && (!element || props.value !== undefined),
      features: [markLabels, keepMute],
      model: lineModel(kind.rules, {
        // A step up from muted goes on from the level before, as one from zero is barely heard.
        exactStep: (shown, count) =>
          isMuted && !shown && count > 0 ? level + count * step : undefined,
      }),
      externalStore: {
        chosen: [isMuted ? 0 : level],
        resetTo: [defaultLevel],
        set(chosen) {
          setLevel(chosen![0]!);
          if (chosen![0]) setMuted(false);
        },
        reset() {
          setLevel(defaultLevel);
          if (level !== defaultLevel) props.onChange?.(defaultLevel);
          setMuted(!!props.defaultMuted);
        },
      },
    },
  );

  const { control } = snapshot;
  useEffect(() => {
    if (level > 0 && !control.store.source) audibleRef.current = level;
  }, [control, level]);

  const toggle = useEvent(() => {
    if (level > 0) changeForForm(control, () => setMuted(!isMuted));
    else control.commit('button', moveTo(0, audibleRef.current));
  });
  return [snapshot, toggle];
}
