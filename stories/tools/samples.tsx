import { parseDate } from '@internationalized/date';
import * as D from 'detent-ui';
import { useState, type ReactNode } from 'react';

const spring = { minValue: parseDate('2025-03-01'), maxValue: parseDate('2025-06-30') };
const april = { start: parseDate('2025-04-01'), end: parseDate('2025-04-30') };
const may = { start: parseDate('2025-05-01'), end: parseDate('2025-05-31') };
const bins = [1, 2, 4, 7, 11, 16, 19, 22, 20, 17, 18, 13, 10, 8, 8, 5, 3, 3, 2, 1].map(
  (count, index) => ({ start: index * 5, end: index * 5 + 5, count }),
);
const picture = (name: string) => (
  <img key={name} src={`${name}.svg`} alt="A lake" className="aspect-5/2" />
);

function Notice() {
  const [queue] = useState(D.createToastQueue);
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <D.ToastTrigger isOpen={isOpen} onOpenChange={setOpen}>
        <D.Button>Show a toast</D.Button>
        <D.Toast
          queue={queue}
          status="info"
          color="accent"
          title="A new version is ready"
          description="It takes a second."
          action={{ label: 'Reload' }}
        />
      </D.ToastTrigger>
      <D.ToastRegion queue={queue} />
    </>
  );
}

/** Each component, prebuilt, for the tools to work on. */
export const samples: Record<string, ReactNode> = {
  Slider: (
    <D.Slider label="Brightness" description="For this screen." defaultValue={60} tooltip="auto" />
  ),
  RangeSlider: (
    <D.RangeSlider
      label="Price"
      defaultValue={[25, 75]}
      marks={[0, 25, 50, 75, 100].map((value) => ({ value, label: `€${value}` }))}
    />
  ),
  Dial: (
    <D.Dial
      label="Heating"
      minValue={10}
      maxValue={30}
      defaultValue={21}
      formatOptions={{ style: 'unit', unit: 'celsius' }}
      className="mx-auto flex w-fit"
    />
  ),
  XYPad: <D.XYPad label="Focal point" defaultValue={{ x: 64, y: 58 }} className="mx-auto" />,
  NumberScrubber: (
    <div className="flex flex-wrap gap-3">
      <D.NumberScrubber label="Width" defaultValue={320} minValue={0} />
      <D.NumberScrubber label="Height" defaultValue={180} minValue={0} />
    </div>
  ),
  SeekSlider: (
    <D.SeekSlider
      label="Episode 12"
      maxValue={1800}
      defaultValue={740}
      buffered={[[0, 1100]]}
      chapters={[
        { start: 0, label: 'Welcome' },
        { start: 300, label: 'The lake' },
        { start: 1300, label: 'Letters' },
      ]}
    />
  ),
  SliderHistogram: (
    <D.RangeSlider defaultValue={[30, 70]}>
      <D.Label>Nightly rate</D.Label>
      <D.SliderOutput />
      <D.SliderTrack>
        <D.SliderHistogram bins={bins} />
        <D.SliderFill />
        <D.SliderThumb slot="start" />
        <D.SliderThumb slot="end" />
      </D.SliderTrack>
    </D.RangeSlider>
  ),
  DateSlider: <D.DateSlider label="Delivery" {...spring} defaultValue={may.start} />,
  ColorSlider: <D.ColorSlider channel="hue" defaultValue="#0d9488" />,
  SplitSlider: (
    <D.SplitSlider label="Portfolio" startLabel="Stocks" endLabel="Bonds" defaultValue={0.6} />
  ),
  DateRangeSlider: (
    <D.DateRangeSlider
      aria-label="Period"
      {...spring}
      defaultValue={april}
      presets={[
        { label: 'April', ...april },
        { label: 'May', ...may },
      ]}
    />
  ),
  CompareSlider: (
    <D.CompareSlider
      aspectRatio={2}
      before={picture('lake-summer')}
      after={picture('lake-winter')}
      beforeLabel="July"
      afterLabel="January"
    />
  ),
  Carousel: (
    <D.Carousel aria-label="The lake" slides={['lake', 'lake-night', 'lake-winter'].map(picture)} />
  ),
  DateRangePicker: <D.DateRangePicker label="Trip" defaultValue={april} />,
  DateField: <D.DateField label="Arrival" defaultValue={april.start} />,
  RangeCalendar: (
    <D.RangeCalendar
      aria-label="Stay"
      defaultValue={{ start: april.start.set({ day: 8 }), end: april.start.set({ day: 17 }) }}
      className="mx-auto"
    />
  ),
  NumberField: <D.NumberField label="Guests" defaultValue={2} minValue={1} />,
  VolumeSlider: <D.VolumeSlider defaultValue={0.6} />,
  Button: (
    <div className="flex flex-wrap gap-2">
      <D.Button>Save</D.Button>
      <D.Button variant="soft">Share</D.Button>
      <D.Button variant="outline">Cancel</D.Button>
    </div>
  ),
  Tooltip: (
    <D.TooltipTrigger delay={200}>
      <D.Button variant="soft">Hover for a tooltip</D.Button>
      <D.Tooltip color="accent">In the same theme</D.Tooltip>
    </D.TooltipTrigger>
  ),
  Toast: <Notice />,
};
