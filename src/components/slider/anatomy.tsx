import { memo, type ComponentType } from 'react';
import { HelpText, type FieldProps, labelFor } from '../../control/HelpText.js';
import { slotFor } from '../../control/slotFor.js';
import { SliderFill } from './SliderFill.js';
import { SliderMarks } from './SliderMarks.js';
import { SliderOutput } from './SliderOutput.js';
import { SliderThumb } from './SliderThumb.js';
import { SliderTrack } from './SliderTrack.js';

interface AnatomyProps extends FieldProps {
  thumbCount: number;
  hasMarks: boolean;
}

/** What a slider without children renders. Memoised, so that a drag leaves the rest alone. */
export const SliderAnatomy: ComponentType<AnatomyProps> = /* @__PURE__ */ memo(
  function SliderAnatomy({ label, description, errorMessage, thumbCount, hasMarks }: AnatomyProps) {
    return (
      <>
        {labelFor(label)}
        <SliderOutput />
        <SliderTrack>
          <SliderFill />
          {hasMarks && <SliderMarks />}
          {Array.from({ length: thumbCount }, (_, index) => (
            <SliderThumb key={index} {...slotFor(index, thumbCount)} />
          ))}
        </SliderTrack>
        <HelpText description={description} errorMessage={errorMessage} />
      </>
    );
  },
);
