import { parseDate } from '@internationalized/date';
import * as D from 'detent-ui';
import { useState, type ReactNode } from 'react';

const spring = { minValue: parseDate('2025-03-01'), maxValue: parseDate('2025-06-30') };
const april = { start: parseDate('2025-04-01'), end: parseDate('2025-04-30') };
const may = { start: parseDate('2025-05-01'), end: parseDate('2025-05-31') };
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
  NumberField: <D.NumberField label="Guests" defaultValue={2} minValue={1} />,
  Dial: <D.Dial label="Gain" defaultValue={40} marks />,
  XYPad: <D.XYPad label="Position" defaultValue={{ x: 30, y: 60 }} />,
  VolumeSlider: <D.VolumeSlider defaultValue={0.6} />,
  Tooltip: (
    <D.TooltipTrigger delay={200}>
      <D.Button variant="soft">Hover for a tooltip</D.Button>
      <D.Tooltip color="accent">In the same theme</D.Tooltip>
    </D.TooltipTrigger>
  ),
  Toast: <Notice />,
};
