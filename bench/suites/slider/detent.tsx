import { Slider, SliderFill, SliderThumb, SliderTrack } from 'detent-ui';
import type { ContenderProps } from '../../page/contender.js';
import 'detent-ui/styles/slider.css';

export const thumb = '.detent-slider-thumb';

export default function Detent({ value, onChange }: ContenderProps) {
  return (
    <Slider aria-label="Volume" value={value} onChange={onChange}>
      <SliderTrack>
        <SliderFill />
        <SliderThumb />
      </SliderTrack>
    </Slider>
  );
}
