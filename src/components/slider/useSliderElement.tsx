import type { ReactElement, Ref } from 'react';
import type { Locale } from 'react-aria-components/I18nProvider';
import type { TooltipMode } from '../../control/context.js';
import type { FieldProps } from '../../control/HelpText.js';
import type { SliderOptions, SliderValue } from '../../control/numberOptions.js';
import { rangeSliderFamily, sliderFamily } from '../../control/recipe.js';
import { trackFeatures } from '../../control/trackFeatures.js';
import { useFieldParts } from '../../control/useFieldParts.js';
import { useNumberKind } from '../../control/useNumberKind.js';
import { useLinkedFields, useStepperSlots } from '../../control/useNumberParts.js';
import { expectedParts, useRoot, type SliderRootRenderProps } from '../../control/useRoot.js';
import { useTrackParts } from '../../control/useTrackParts.js';
import { linear } from '../../engine/geometry/linear.js';
import { useControl } from '../../engine/useControl.js';
import type { PartProps } from '../../slots/part.js';
import type { ClassNamesProps } from '../../theme/Family.js';
import type { SliderShapeProps, ThemeProps } from '../../theme/props.js';
import { SliderAnatomy } from './anatomy.js';

export interface SliderProps<T extends SliderValue | null = number | number[]>
  extends
    SliderOptions<T>,
    FieldProps,
    ThemeProps,
    SliderShapeProps,
    PartProps<SliderRootRenderProps>,
    ClassNamesProps<typeof sliderFamily> {
  /**
   * When thumbs show their value in a bubble. `auto` is on drag, hover, touch and keyboard focus.
   * @default 'never'
   */
  tooltip?: TooltipMode;
}

/** The whole of a `Slider` or a `RangeSlider`. */
export function useSliderElement<T extends SliderValue | null>(
  name: 'Slider' | 'RangeSlider',
  props: SliderProps<T>,
  ref: Ref<HTMLDivElement>,
  locale: Locale,
): ReactElement {
  const isRange = name === 'RangeSlider';
  const kind = useNumberKind<T>(name, props, locale, isRange);
  const snapshot = useControl(props, {
    ...kind,
    geometry: linear(props),
    features: trackFeatures(props),
    parts: expectedParts(props),
  });

  return useRoot(snapshot, props, {
    ref,
    family: isRange ? rangeSliderFamily : sliderFamily,
    publish: [
      ...useFieldParts(snapshot, props),
      ...useTrackParts(snapshot, props),
      useStepperSlots(snapshot, kind.rules),
      useLinkedFields(snapshot, kind.formatter),
    ],
    children: (
      <SliderAnatomy
        label={props.label}
        description={props.description}
        errorMessage={props.errorMessage}
        thumbCount={snapshot.state.values.length}
        hasMarks={!!props.marks}
      />
    ),
  });
}
