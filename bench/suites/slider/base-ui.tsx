import { Slider } from '@base-ui/react/slider';
import type { ContenderProps } from '../../page/contender.js';
import './unstyled.css';

export const thumb = '.thumb';

export default function BaseUi({ value, onChange }: ContenderProps) {
  return (
    <Slider.Root value={value} onValueChange={onChange}>
      <Slider.Control className="control">
        <Slider.Track className="track">
          <Slider.Indicator className="fill" />
          <Slider.Thumb aria-label="Volume" className="thumb" />
        </Slider.Track>
      </Slider.Control>
    </Slider.Root>
  );
}
