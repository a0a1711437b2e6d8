import { memo, type ComponentType, type ReactNode } from 'react';
import { HelpText, type FieldProps, labelFor } from '../../control/HelpText.js';
import { SliderFill } from '../slider/SliderFill.js';
import { SliderOutput } from '../slider/SliderOutput.js';
import { SliderPreview } from '../slider/SliderPreview.js';
import { SliderThumb } from '../slider/SliderThumb.js';
import { SliderTrack } from '../slider/SliderTrack.js';
import { DateSliderScale } from './DateSliderScale.js';
import type { DateThumb } from './types.js';

interface TrackProps {
  thumbs: readonly DateThumb[];
}

export function DateTrack({ thumbs }: TrackProps): ReactNode {
  return (
    <SliderTrack>
      <SliderFill />
      <DateSliderScale />
      <SliderPreview />
      {thumbs.map((thumb) => (
        <SliderThumb key={thumb} slot={thumb} />
      ))}
    </SliderTrack>
  );
}

/** What a date slider without children renders. */
export const DateSliderAnatomy: ComponentType<FieldProps & TrackProps> = /* @__PURE__ */ memo(
  function DateSliderAnatomy({ label, thumbs, ...help }: FieldProps & TrackProps) {
    return (
      <>
        {labelFor(label)}
        <SliderOutput />
        <DateTrack thumbs={thumbs} />
        <HelpText {...help} />
      </>
    );
  },
);
