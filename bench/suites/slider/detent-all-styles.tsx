import { Slider, SliderFill, SliderThumb, SliderTrack } from 'detent-ui';
import type { ContenderProps } from '../../page/contender.js';
import 'detent-ui/styles.css';

export const thumb = '.detent-slider-thumb';

export default function DetentAllStyles({ value, onChange }: ContenderProps) {
  return (
    <Slider aria-label="Volume" value={value} onChange={onChange}>
      <SliderTrack>
        <SliderFill />
        <SliderThumb />
      </SliderTrack>
    </Slider>
  );
}
