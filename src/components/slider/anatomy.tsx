import { memo, type ComponentType, type ReactNode } from 'react';
import { HelpText, type FieldProps } from '../shared/HelpText.js';
import { Label } from '../text/Label.js';
import { SliderFill } from './SliderFill.js';
import { SliderMarks } from './SliderMarks.js';
import { SliderOutput } from './SliderOutput.js';
import { SliderThumb } from './SliderThumb.js';
import { SliderTrack } from './SliderTrack.js';

/** What picks one of `count` thumbs or segments: a slot at either end, and an index between. */
export function slotFor(index: number, count: number): { slot?: string; index?: number } {
  if (count === 1) return {};
  return index === 0 || index === count - 1 ? { slot: index ? 'end' : 'start' } : { index };
}

export function thumbsFor(count: number): ReactNode {
  return Array.from({ length: count }, (_, index) => (
    <SliderThumb key={index} {...slotFor(index, count)} />
  ));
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
