import type { CalendarDate } from '@internationalized/date';
import {
  ColorSlider,
  DateRangeSlider,
  DateSlider,
  RangeSlider,
  Slider,
  SplitSlider,
  useSlider,
  type SliderProps,
} from 'detent-ui';
import type { ComponentProps } from 'react';

declare const day: CalendarDate;
declare const score: number | null;
declare const setScore: (score: number | null) => void;
const bounds = { minValue: day, maxValue: day };

/** Callbacks get no `null` unless one is passed in. */
export const answered = [
  <Slider value={1} onChangeStart={(value, { reason }) => value.toFixed() + reason} />,
  <SplitSlider onChange={(value) => value.toFixed()} />,
  <DateSlider {...bounds} value={day} onChange={(value) => value.day} />,
  <DateRangeSlider {...bounds} onChange={(value) => value.start.day} />,
  <ColorSlider channel="hue" onChange={(value) => value.toString('hex')} />,
  (props: ComponentProps<typeof Slider>) => <Slider {...props} />,
  <T extends number | number[]>(props: SliderProps<T>) => <Slider {...props} />,
  { onChange: (value) => value.valueOf() } satisfies ComponentProps<typeof Slider>,
  { channel: 'hue', onChange: (value) => value.clone() } satisfies ComponentProps<
    typeof ColorSlider
  >,
];

export const empty = [
  <Slider value={score} onChange={setScore} validate={(value) => value.toFixed()} />,
  <Slider defaultValue={null} onChange={(value) => value?.toFixed()} />,
  <RangeSlider defaultValue={null} onChange={(value) => value?.join()} />,
  <Slider defaultValue={null} onChange={(value: number[] | null) => value} />,
  <DateSlider
    {...bounds}
    value={day as CalendarDate | null}
    onChange={(value: CalendarDate | null) => value}
  />,
  <SplitSlider value={score} onChange={setScore} />,
  <DateSlider {...bounds} value={null} onChange={(value) => value?.day} />,
  <DateRangeSlider {...bounds} value={null} onChange={(value) => value?.start.day} />,
  <ColorSlider channel="hue" value={null} onChange={(value) => value?.toString('hex')} />,
  function useScore() {
    return useSlider({ value: score, onChange: setScore });
  },
];

export const refused = [
  // @ts-expect-error a reset brings the null back
  <Slider defaultValue={null} onChange={(value) => value.toFixed()} />,
  // @ts-expect-error the same for a colour
  <ColorSlider channel="hue" defaultValue={null} onChange={(value) => value.clone()} />,
];
