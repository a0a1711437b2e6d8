import { Slider } from '@heroui/react/slider';
import type { ContenderProps } from '../../page/contender.js';
// HeroUI's own build of its stylesheet. The package exports only the Tailwind source.
import '../../node_modules/@heroui/styles/dist/heroui.min.css';

export const thumb = '.slider__thumb';

export default function HeroUi({ value, onChange }: ContenderProps) {
  return (
    <Slider aria-label="Volume" value={value} onChange={(next) => onChange(next as number)}>
      <Slider.Track>
        <Slider.Fill />
        <Slider.Thumb />
      </Slider.Track>
    </Slider>
  );
}
