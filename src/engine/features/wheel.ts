import { useEffect } from 'react';
import { listenToWheel } from '../../dom/wheel.js';
import { readFinite } from '../../model/props/read.js';
import type { Control } from '../types.js';

/** Only a focused control listens, as a listener makes every scroll over it wait for script. */
export function useWheelSteps(control: Control, isEnabled: boolean): void {
  useEffect(() => {
    const { surface } = control;
    if (!isEnabled || !surface) return;
    return listenToWheel(surface.closest('[role=group]') ?? surface, {
      getSensitivity() {
        if (control.ui.focused === undefined || control.isFixed) return 0;
        return readFinite(control.snapshot.props.wheelSensitivity) ?? 1;
      },
      onStep(count, axis, event) {
        const { geometry } = control.snapshot.kind;
        const { handle, sign } = geometry.aim(surface, axis, control.ui.focused!);
        control.act('wheel', control.stepOf(handle, count * sign), event);
      },
      onEnd: () => control.endSoon('wheel'),
    });
  }, [control, isEnabled]);
}
