import { memo, type ComponentType } from 'react';
import { HelpText, type FieldProps } from '../field/HelpText.js';
import { Label } from '../text/Label.js';
import { SliderFill } from './SliderFill.js';
import { SliderMarks } from './SliderMarks.js';
import { SliderOutput } from './SliderOutput.js';
import { SliderThumb } from './SliderThumb.js';
import { SliderTrack } from './SliderTrack.js';

function thumbsFor(count: number) {
  if (count === 1) return [<SliderThumb key={0} />];
  return Array.from({ length: count }, (_, index) =>
    index === 0 || index === count - 1 ? (
      <SliderThumb key={index} slot={index ? 'end' : 'start'} />
    ) : (
      <SliderThumb key={index} index={index} />
    ),
  );
}

interface AnatomyProps extends FieldProps {
  thumbCount: number;
  hasMarks: boolean;
}

/** What a slider without children renders. Memoised, so that a drag leaves the rest alone. */
export const SliderAnatomy: ComponentType<AnatomyProps> = /* @__PURE__ */ memo(
  function SliderAnatomy({ label, description, errorMessage, thumbCount, hasMarks }: AnatomyProps) {
    return (
      <>
        {label && <Label>{label}</Label>}
        <SliderOutput />
        <SliderTrack>
          <SliderFill />
          {hasMarks && <SliderMarks />}
          {thumbsFor(thumbCount)}
        </SliderTrack>
        <HelpText description={description} errorMessage={errorMessage} />
      </>
    );
  },
);
