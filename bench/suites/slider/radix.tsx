import * as Slider from '@radix-ui/react-slider';
import type { ContenderProps } from '../../page/contender.js';
import './unstyled.css';

export const thumb = '.thumb';

export default function Radix({ value, onChange }: ContenderProps) {
  return (
    <Slider.Root className="control" value={[value]} onValueChange={([next]) => onChange(next!)}>
      <Slider.Track className="track">
        <Slider.Range className="fill" />
      </Slider.Track>
      <Slider.Thumb aria-label="Volume" className="thumb" />
    </Slider.Root>
  );
}
