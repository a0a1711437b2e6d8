import { DateSliderScale, SliderFill, SliderPreview, SliderThumb, SliderTrack } from 'detent-ui';
import 'detent-ui/styles.css';
import '../stage.css';

export const thumb = '.detent-slider-thumb';
export const scrollsBy = 'wheel';
export const viewport = '.detent-date-slider-viewport';
export const labels = '.detent-date-slider-tick-label';
export const readScroll = () => document.querySelector(viewport)!.scrollLeft;

/** The default of date-slider-lib, whose labels overlap at Detent's. Both show the same dates. */
export const unitWidth = 37;

/** The default track. It has no label or output above it, as date-slider-lib has none. */
export function Track() {
  return (
    <SliderTrack>
      <SliderFill />
      <DateSliderScale />
      <SliderPreview />
      <SliderThumb />
    </SliderTrack>
  );
}
