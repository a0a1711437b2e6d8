import * as D from 'detent-ui';
import { hundredDays, range } from './dates';

const presets = [
  { label: 'March', ...range('2025-03-01', '2025-03-10') },
  { label: 'April', ...range('2025-04-01', '2025-04-08') },
];
const defaultValue = range('2025-01-21', '2025-02-01');
const segments = ['One', 'Two', 'Three'].map((label) => ({ id: label, label, minValue: 0.1 }));

/** Each control as people use it, with most of its features on. */
export const controls = {
  Slider: (props) => (
    <D.Slider
      label="Level"
      defaultValue={30}
      marks={[0, { value: 50, label: 'Half' }]}
      tooltip="auto"
      allowsWheel
      {...props}
    />
  ),
  RangeSlider: (props) => (
    <D.RangeSlider
      label="Price"
      defaultValue={[20, 50, 80]}
      minDistance={5}
      tooltip="always"
      allowsRangeDrag
      {...props}
    />
  ),
  DateSlider: (props) => (
    <D.DateSlider
      label="Days"
      {...hundredDays}
      defaultValue={defaultValue}
      maxDuration={{ days: 20 }}
      isScrollable
      {...props}
    />
  ),
  DateRangeSlider: (props) => (
    <D.DateRangeSlider
      label="Stay"
      {...hundredDays}
      {...{ presets, defaultValue }}
      maxDuration={{ days: 20 }}
      {...props}
    />
  ),
  SplitSlider: (props) => <D.SplitSlider label="Mix" segments={segments} {...props} />,
  CompareSlider: (props) => (
    <D.CompareSlider
      before="Old"
      after="New"
      beforeLabel="Before"
      afterLabel="After"
      aspectRatio={4}
      {...props}
    />
  ),
  Dial: (props) => (
    <D.Dial label="Heat" defaultValue={40} marks={[0, { value: 100, label: 'Hot' }]} {...props} />
  ),
  XYPad: (props) => <D.XYPad label="Focus" defaultValue={{ x: 30, y: 60 }} {...props} />,
  SeekSlider: (props) => (
    <D.SeekSlider
      maxValue={100}
      defaultValue={30}
      buffered={[[0, 60]]}
      chapters={[
        { start: 0, label: 'Intro' },
        { start: 50, label: 'Song' },
      ]}
      {...props}
    />
  ),
  VolumeSlider: (props) => <D.VolumeSlider defaultValue={0.5} {...props} />,
  ColorSlider: (props) => <D.ColorSlider channel="hue" defaultValue="#3b82f6" {...props} />,
};

export const others = {
  DateRangePicker: (props) => (
    <D.DateRangePicker label="Trip" defaultValue={defaultValue} {...props} />
  ),
  RangeCalendar: (props) => (
    <D.RangeCalendar aria-label="Holiday" defaultValue={defaultValue} {...props} />
  ),
  NumberField: (props) => <D.NumberField label="Guests" defaultValue={2} {...props} />,
  NumberScrubber: (props) => <D.NumberScrubber label="Width" defaultValue={2} {...props} />,
  Carousel: (props) => (
    <D.Carousel aria-label="News" slides={['One', 'Two', 'Three']} autoplay {...props} />
  ),
};

export const everything = (props?) =>
  Object.entries({ ...controls, ...others }).map(([name, Sample]) => (
    <Sample key={name} {...props} />
  ));
