import Slider from 'rc-slider';
import type { ContenderProps } from '../../page/contender.js';
import 'rc-slider/assets/index.css';

export const thumb = '.rc-slider-handle';

export default function RcSlider({ value, onChange }: ContenderProps) {
  return (
    <Slider
      ariaLabelForHandle="Volume"
      value={value}
      onChange={(next) => onChange(next as number)}
    />
  );
}
