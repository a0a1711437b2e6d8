import { useRef, useState } from 'react';
import {
  parseColor,
  type Color,
  type ColorChannel,
  type ColorSpace,
} from 'react-aria-components/ColorSlider';
import { useNumberKind } from '../../control/useNumberKind.js';
import type { Orientation } from '../../dom/element.js';
import { markLabels } from '../../engine/features/markLabels.js';
import { linear } from '../../engine/geometry/linear.js';
import type { ControlProps } from '../../engine/props.js';
import type { Kind, Snapshot } from '../../engine/types.js';
import { useControl } from '../../engine/useControl.js';
import type { Values } from '../../model/values/Model.js';
import { convert, readColor, spaceFor, displayed } from './color.js';

/** `Empty` is `null` for a slider that may be without a colour. */
export interface ColorOptions<Empty extends null = never> extends Omit<
  ControlProps<Color | Empty>,
  'value' | 'defaultValue' | 'resetValue'
> {
  /** The channel that the slider changes. */
  channel: ColorChannel;
  /**
   * The space to work in, and to report colours in.
   * @default the value's own if it has the channel, otherwise one that does
   */
  colorSpace?: ColorSpace;
  /** The current colour (controlled). */
  value?: string | Color | Empty;
  /** The colour at first, and after a form reset (uncontrolled). */
  defaultValue?: string | Color | Empty;
  /** @default 'horizontal' */
  orientation?: Orientation;
  /**
   * What the output and the bubble show: the channel's value, the colour's name, or both.
   * @default 'value'
   */
  output?: 'value' | 'name' | 'both';
  /** The colour whose channel a double click or Backspace sets. */
  resetValue?: string | Color;
}

const RED = '#f00';

/** The colour to work on, which a slider has even while it is empty. */
function useColor(props: ColorOptions<null>, channel: ColorChannel) {
  const { value, defaultValue } = props;
  const isControlled = value !== undefined;
  const [first] = useState(value);
  const initial = defaultValue !== undefined || !isControlled ? defaultValue : first;
  const givenDefault = readColor(initial);
  const defaultColor = givenDefault ?? parseColor(RED);
  /** `color` has the channels that a parent may have lost, as grey loses its hue in hex. */
  const [kept, keep] = useState({ color: defaultColor, isEmpty: initial === null, isControlled });
  // While nothing is chosen and there is no default, one that comes late still shows.
  const [isChosen, setChosen] = useState(!!givenDefault);
  const isDefaultLate = !isChosen && !!givenDefault;
  if (isDefaultLate) setChosen(true);

  const isReleased = kept.isControlled && !isControlled;
  const own =
    isReleased || isDefaultLate ? { color: defaultColor, isEmpty: initial === null } : kept;
  const given = readColor(value) ?? own.color;
  const space = spaceFor(channel, props.colorSpace, given);
  const color = convert(given, space, kept.color);
  const isEmpty = isControlled ? value === null : own.isEmpty;

  const isSame =
    color.toString('css') === kept.color.toString('css') && space === kept.color.getColorSpace();
  if (!isSame || isDefaultLate || isControlled !== kept.isControlled)
    keep({ color, isEmpty, isControlled });

  return {
    color,
    isEmpty,
    resetTo: initial === null ? null : defaultColor,
    choose(next: Color | null) {
      setChosen(true);
      keep({ color: next ?? color, isEmpty: !next, isControlled });
    },
  };
}

/** Puts one channel of a colour on the engine. Returns the colour that it shows, too. */
export function useColorControl(
  props: ColorOptions<null>,
  channel: ColorChannel,
  extras: Pick<Kind<Color>, 'locale' | 'parts' | 'defaultLabel'>,
): [Snapshot, Color] {
  const { locale } = extras.locale;
  const { color, isEmpty, resetTo, choose } = useColor(props, channel);
  const withValue = (value: number) => color.withChannelValue(channel, value);
  /** A reset reports the whole default, or sliders that share a colour would undo each other's. */
  const resetRef = useRef<Color>(undefined);
  const toValue = (values: Values) =>
    (resetRef.current ?? color).withChannelValue(channel, values[0]!);
  const valuesOf = (other: Color) => [
    other.toFormat(color.getColorSpace()).getChannelValue(channel),
  ];

  const valueText = (value: number) => withValue(value).formatChannelValue(channel, locale);
  const nameText = (value: number) =>
    withValue(value).withChannelValue('alpha', 1).getColorName(locale);
  const bothTexts = (value: number) => `${valueText(value)}, ${nameText(value)}`;
  const texts = { value: valueText, name: nameText, both: bothTexts };

  const { pageSize, ...range } = color.getChannelRange(channel);
  const numbers = useNumberKind<number>(
    'ColorSlider',
    {
      ...range,
      pageStep: pageSize,
      formatValue: texts[props.output ?? 'value'] ?? valueText,
    },
    extras.locale,
  );

  const snapshot = useControl(props as ControlProps<Color | null>, {
    ...numbers,
    ...extras,
    geometry: linear({ orientation: props.orientation }),
    features: [markLabels],
    codec: {
      ...numbers.codec,
      toValues(value) {
        const given = readColor(value);
        return given && valuesOf(given);
      },
      toValue,
      speak: bothTexts,
    },
    externalStore: {
      chosen: isEmpty ? null : valuesOf(color),
      resetTo: resetTo && valuesOf(resetTo),
      set: (chosen) => choose(chosen && toValue(chosen)),
      reset({ store, snapshot: { model } }) {
        resetRef.current = resetTo?.toFormat(color.getColorSpace());
        try {
          store.reset(resetTo && model.repair(valuesOf(resetTo)));
        } finally {
          resetRef.current = undefined;
        }
      },
    },
  });
  const value = withValue(snapshot.state.values[0]!);
  const state = { ...snapshot.state, value, getDisplayColor: () => displayed(value, channel) };
  return [{ ...snapshot, state }, value];
}
