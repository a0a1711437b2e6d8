'use client';

import { memo, type Context, type CSSProperties, type ReactNode, type RefAttributes } from 'react';
import {
  ColorSliderContext as AriaColorSliderContext,
  parseColor,
  type Color,
} from 'react-aria-components/ColorSlider';
import type { ContextValue } from 'react-aria-components/slots';
import type { TooltipMode } from '../../control/context.js';
import { defineControl } from '../../control/defineControl.js';
import { HelpText, type FieldProps, labelFor } from '../../control/HelpText.js';
import { useFieldParts } from '../../control/useFieldParts.js';
import { expectedParts, useRoot, type SliderRootRenderProps } from '../../control/useRoot.js';
import { useTrackParts } from '../../control/useTrackParts.js';
import type { Part, PartProps } from '../../slots/part.js';
import type { ClassNamesProps } from '../../theme/Family.js';
import type { ThemeProps } from '../../theme/props.js';
import { SliderOutput } from '../slider/SliderOutput.js';
import { SliderThumb } from '../slider/SliderThumb.js';
import { SliderTrack } from '../slider/SliderTrack.js';
import { displayed, readChannel, stopsOf } from './color.js';
import { colorSliderFamily } from './recipe.js';
import { useColorControl, type ColorOptions } from './useColorControl.js';

export { parseColor, type Color as ColorValue };

export interface ColorSliderRenderProps extends SliderRootRenderProps {
  value: Color;
}

export interface ColorSliderProps<Empty extends null = never>
  extends
    ColorOptions<Empty>,
    FieldProps,
    ThemeProps,
    PartProps<ColorSliderRenderProps>,
    ClassNamesProps<typeof colorSliderFamily> {
  /**
   * When the thumb shows its value in a bubble.
   * @default 'never'
   */
  tooltip?: TooltipMode;
}

/** React Aria's own context, so that its `ColorPicker` binds this slider. */
export const ColorSliderContext = AriaColorSliderContext as Context<
  ContextValue<Partial<ColorSliderProps>, HTMLDivElement>
>;

const Anatomy = /* @__PURE__ */ memo(function Anatomy({ label, ...help }: FieldProps) {
  return (
    <>
      {labelFor(label)}
      {label && <SliderOutput />}
      <SliderTrack>
        <SliderThumb />
      </SliderTrack>
      <HelpText {...help} />
    </>
  );
});

/** Callbacks get `null` only if it is passed in. `ComponentProps` reads the last signature. */
type ColorSliderComponent = Part<ColorSliderProps> & {
  (props: ColorSliderProps<null> & RefAttributes<HTMLDivElement>): ReactNode;
  <Empty extends never>(props: ColorSliderProps<Empty> & RefAttributes<HTMLDivElement>): ReactNode;
};

/** Changes one channel of a colour. Its label is the channel's name unless it is given another. */
export const ColorSlider = /* @__PURE__ */ defineControl<ColorSliderProps<null>>(
  ColorSliderContext,
  function ColorSlider({ props, rootRef: ref, locale }) {
    const { description, errorMessage } = props;
    const channel = readChannel(props.channel);
    const channelName = parseColor('#000').getChannelName(channel, locale.locale);
    const isNamed = props['aria-label'] || props['aria-labelledby'] || props.inputId;
    const label = props.label ?? (isNamed ? undefined : channelName);
    const [snapshot, value] = useColorControl(props, channel, {
      locale,
      parts: expectedParts({ ...props, label }),
      defaultLabel: props.inputId ? channelName : undefined,
    });

    const style = {
      '--detent--stops': stopsOf(value, channel),
      '--detent--swatch': snapshot.state.isEmpty
        ? 'var(--detent--surface)'
        : displayed(value, channel).toString('css'),
    };
    return useRoot(snapshot, props, {
      ref,
      values: { value },
      family: colorSliderFamily,
      attributes: { style: style as CSSProperties, 'data-channel': channel },
      publish: [...useFieldParts(snapshot, props, channelName), ...useTrackParts(snapshot, props)],
      children: <Anatomy {...{ label, description, errorMessage }} />,
    });
  },
) as ColorSliderComponent;
