'use client';

import { forwardRef, memo, useState, type Context, type CSSProperties } from 'react';
import {
  ColorSliderContext as AriaColorSliderContext,
  parseColor,
  type Color,
  type ColorChannel,
  type ColorSpace,
} from 'react-aria-components/ColorSlider';
import { useLocale } from 'react-aria-components/I18nProvider';
import type { ContextValue } from 'react-aria-components/slots';
import type { Orientation } from '../../dom/element.js';
import type { Part, PartProps } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import type { ThemeProps } from '../../theme/props.js';
import { HelpText, type FieldProps } from '../shared/HelpText.js';
import type { TooltipMode } from '../control/context.js';
import type { ControlProps } from '../slider/engine/types.js';
import { SliderOutput } from '../slider/SliderOutput.js';
import { SliderThumb } from '../slider/SliderThumb.js';
import { SliderTrack } from '../slider/SliderTrack.js';
import { useNumberSlider } from '../control/useNumberSlider.js';
import {
  expectedParts,
  useSliderRoot,
  type SliderRootRenderProps,
} from '../control/useRoot.js';
import { Label } from '../text/Label.js';
import { convert, displayed, readChannel, readColor, spaceFor, stopsOf } from './color.js';

export { parseColor, type Color as ColorValue };

export interface ColorSliderRenderProps extends SliderRootRenderProps {
  value: Color;
}

export interface ColorSliderProps
  extends
    Omit<ControlProps<Color>, 'value' | 'defaultValue'>,
    FieldProps,
    ThemeProps,
    PartProps<ColorSliderRenderProps> {
  /** The channel that the slider changes. */
  channel: ColorChannel;
  /**
   * The space to work in, and to report colours in.
   * @default the value's own if it has the channel, otherwise one that does
   */
  colorSpace?: ColorSpace;
  /** The current colour (controlled). */
  value?: string | Color;
  /** The colour at first, and after a form reset (uncontrolled). */
  defaultValue?: string | Color;
  /** @default 'horizontal' */
  orientation?: Orientation;
  /**
   * What the output and the bubble show: the channel's value, the colour's name, or both.
   * @default 'value'
   */
  output?: 'value' | 'name' | 'both';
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
      {label && <Label>{label}</Label>}
      {label && <SliderOutput />}
      <SliderTrack>
        <SliderThumb />
      </SliderTrack>
      <HelpText {...help} />
    </>
  );
});

/** Changes one channel of a colour. Its label is the channel's name unless it is given another. */
export const ColorSlider: Part<ColorSliderProps> = /* @__PURE__ */ forwardRef(
  function ColorSlider(localProps, localRef) {
    const [props, ref] = useSlotProps(localProps, localRef, ColorSliderContext);
    const { output = 'value', description, errorMessage } = props;
    const channel = readChannel(props.channel);
    const { locale } = useLocale();

    const isControlled = props.value != null;
    const [first] = useState(() => readColor(props.value));
    const defaultColor =
      readColor(props.defaultValue) ?? (isControlled ? first : undefined) ?? parseColor('#f00');
    /** The colour last shown or asked for, with the channels that a parent may have lost. */
    const [kept, keep] = useState(defaultColor);
    const [wasControlled, setWasControlled] = useState(isControlled);
    if (isControlled !== wasControlled) setWasControlled(isControlled);
    const given = readColor(props.value) ?? (wasControlled && !isControlled ? defaultColor : kept);
    const space = spaceFor(channel, props.colorSpace, given);
    const color = convert(given, space, kept);
    if (color.toString('css') !== kept.toString('css') || space !== kept.getColorSpace())
      keep(color);

    const withValue = (value: number) => color.withChannelValue(channel, value);
    const valueText = (value: number) => withValue(value).formatChannelValue(channel, locale);
    const nameText = (value: number) =>
      withValue(value).withChannelValue('alpha', 1).getColorName(locale);
    const bothTexts = (value: number) => `${valueText(value)}, ${nameText(value)}`;

    const channelName = color.getChannelName(channel, locale);
    const isNamed = props['aria-label'] || props['aria-labelledby'];
    const label = props.label ?? (isNamed ? undefined : channelName);
    const { pageSize, ...range } = color.getChannelRange(channel);
    const engine = useNumberSlider<number>(
      'ColorSlider',
      {
        ...props,
        ...range,
        pageStep: pageSize,
        value: color.getChannelValue(channel),
        defaultValue: defaultColor.toFormat(space).getChannelValue(channel),
        onChange(value) {
          keep(withValue(value));
          props.onChange?.(withValue(value));
        },
        onChangeEnd: (value) => props.onChangeEnd?.(withValue(value)),
        validate: props.validate && ((value) => props.validate!(withValue(value))),
        formatValue: { value: valueText, name: nameText, both: bothTexts }[output] ?? valueText,
      },
      { ...expectedParts({ ...props, label }), speak: bothTexts },
    );

    const value = withValue(engine.state.values[0]!);
    const style = {
      '--detent--stops': stopsOf(color, channel),
      '--detent--swatch': displayed(value, channel).toString('css'),
    };
    return useSliderRoot(engine, props, {
      ref,
      values: { value },
      className: 'detent-color-slider detent-slider',
      attributes: { style: style as CSSProperties, 'data-channel': channel },
      defaultLabel: channelName,
      children: <Anatomy {...{ label, description, errorMessage }} />,
    });
  },
);
