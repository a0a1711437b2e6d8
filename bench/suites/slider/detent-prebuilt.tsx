import { Slider } from 'detent-ui';
import type { ContenderProps } from '../../page/contender.js';
import 'detent-ui/styles/slider.css';

export const thumb = '.detent-slider-thumb';

export default function DetentPrebuilt({ value, onChange }: ContenderProps) {
  return <Slider label="Volume" value={value} onChange={onChange} />;
}
