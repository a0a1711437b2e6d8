import CircularSlider from '@fseehawer/react-circular-slider';
import type { ContenderProps } from '../../page/contender.js';
import './stage.css';

// The knob has no class.
export const thumb = 'div[style*="z-index: 3"][style*="translate"]';

export default function Circular({ value, onChange }: ContenderProps) {
  return (
    <CircularSlider
      label="Level"
      width={128}
      max={100}
      knobPosition="bottom"
      knobSize={24}
      valueFontSize="1rem"
      // Its `value` is an angle.
      dataIndex={value}
      onChange={(next) => onChange(Number(next))}
    />
  );
}
