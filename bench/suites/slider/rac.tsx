import { Slider, SliderFill, SliderThumb, SliderTrack } from 'react-aria-components';
import type { ContenderProps } from '../../page/contender.js';
import './unstyled.css';

export const thumb = '.thumb';

export default function Rac({ value, onChange }: ContenderProps) {
  return (
    <Slider aria-label="Volume" className="control" value={value} onChange={onChange}>
      <SliderTrack className="track">
        <SliderFill className="fill" />
        <SliderThumb className="thumb" />
      </SliderTrack>
    </Slider>
  );
}
