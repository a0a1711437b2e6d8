import { parseDate } from '@internationalized/date';
import * as D from 'detent-ui';

const inSlider = (ui) => (
  <D.Slider aria-label="Host" defaultValue={30}>
    {ui}
  </D.Slider>
);
const inTrack = (ui) => inSlider(<D.SliderTrack>{ui}</D.SliderTrack>);
export const year = { minValue: parseDate('2025-01-01'), maxValue: parseDate('2025-12-31') };
const inDates = (ui) => (
  <D.DateRangeSlider aria-label="Host" {...year}>
    {ui}
  </D.DateRangeSlider>
);
const inSeek = (ui) => (
  <D.SeekSlider maxValue={60} chapters={[{ start: 0, label: 'Intro' }]}>
    <D.SliderTrack>{ui}</D.SliderTrack>
  </D.SeekSlider>
);
const inCarousel = (ui) => <D.Carousel aria-label="Host">{ui}</D.Carousel>;
const inCompare = (ui) => <D.CompareSlider>{ui}</D.CompareSlider>;
const inDial = (ui) => <D.Dial aria-label="Host">{ui}</D.Dial>;
const onRing = (ui) => inDial(<D.DialTrack>{ui}</D.DialTrack>);
const inPad = (ui) => <D.XYPad aria-label="Host">{ui}</D.XYPad>;
const inSplit = (ui) => (
  <D.SplitSlider aria-label="Host" formatCaption={String}>
    {ui}
  </D.SplitSlider>
);
function withToast() {
  const queue = D.createToastQueue();
  queue({ title: 'Sample', timeout: 0 });
  return { queue };
}
const withRegion = (ui) => (
  <D.ToastQueueContext.Provider value={D.createToastQueue()}>
    {ui}
    <D.ToastRegion aria-label={`Region ${++regions}`} />
  </D.ToastQueueContext.Provider>
);
const withTrigger = (ui) => (
  <D.TooltipTrigger isOpen>
    <D.Button>Host</D.Button>
    {ui}
  </D.TooltipTrigger>
);
const triggerRef = {
  get current() {
    return globalThis.document?.body;
  },
};
let regions = 0;
const named = { 'aria-label': 'Sample' };

/** Every exported part: the props that it needs, and the parent that it needs. */
export const catalogue = {
  Button: { props: named },
  Carousel: { props: named },
  CarouselDots: { wrap: inCarousel },
  CarouselSlide: { wrap: (ui) => inCarousel(<D.CarouselTrack>{ui}</D.CarouselTrack>) },
  CarouselThumbnails: { wrap: inCarousel },
  CarouselTrack: { wrap: inCarousel },
  ColorSlider: { props: { ...named, channel: 'hue' } },
  CompareSlider: {},
  CompareSliderHandle: { wrap: inCompare },
  CompareSliderItem: { wrap: inCompare },
  CompareSliderLabel: { wrap: inCompare },
  DateField: { props: named },
  DateRangePicker: { props: named },
  DateRangeSlider: { props: { ...named, ...year } },
  DateRangeSliderPresets: {
    wrap: inDates,
    props: { presets: [{ label: 'All', start: year.minValue, end: year.maxValue }] },
  },
  DateSlider: { props: { ...named, ...year } },
  DateSliderScale: { wrap: (ui) => inDates(<D.SliderTrack>{ui}</D.SliderTrack>) },
  DateSliderUnitPicker: { wrap: inDates },
  Dial: { props: named },
  DialFill: { wrap: onRing },
  DialMarks: { wrap: onRing },
  DialThumb: { wrap: onRing },
  DialTrack: { wrap: inDial },
  Group: {},
  Popover: { props: { ...named, isOpen: true, triggerRef }, isOverlay: true },
  RangeCalendar: { props: named },
  Icon: {},
  Input: { props: named },
  Label: {},
  NumberField: { props: named },
  NumberScrubber: { props: named },
  RangeSlider: { props: named },
  SeekSlider: {},
  SeekSliderBuffer: { wrap: inSeek },
  SeekSliderChapter: { wrap: inSeek },
  SeekSliderChapters: { wrap: inSeek },
  SeekSliderPreview: { wrap: inSeek },
  Slider: { props: named },
  SliderFill: { wrap: inTrack },
  SliderHistogram: { wrap: inTrack },
  SliderMark: { wrap: inTrack, props: { value: 10 } },
  SliderMarks: { wrap: inTrack },
  SliderOutput: { wrap: inSlider },
  SliderPreview: { wrap: inTrack },
  SliderSegment: { wrap: inTrack },
  SliderSegments: { wrap: inTrack },
  SliderThumb: { wrap: inTrack },
  SliderTooltip: { wrap: (ui) => inTrack(<D.SliderThumb>{ui}</D.SliderThumb>) },
  SliderTrack: { wrap: inSlider },
  SplitSlider: { props: named },
  SplitSliderCaption: { wrap: inSplit },
  SplitSliderLegend: { wrap: inSplit },
  SplitSliderSegment: { wrap: inSplit },
  Text: {},
  Toast: { wrap: withRegion, props: { defaultOpen: true }, isOverlay: true },
  ToastOverflow: {},
  ToastProgress: {
    wrap: (ui) =>
      withRegion(
        <D.Toast defaultOpen title="Sample" timeout={0}>
          {ui}
        </D.Toast>,
      ),
    props: { value: 0.4 },
    isOverlay: true,
  },
  ToastRegion: {
    get props() {
      return { ...withToast(), 'aria-label': `Region ${++regions}` };
    },
    isOverlay: true,
  },
  Tooltip: { wrap: withTrigger, props: { triggerRef }, isOverlay: true },
  VolumeSlider: {},
  XYPad: { props: named },
  XYPadArea: { wrap: inPad },
  XYPadThumb: { wrap: (ui) => inPad(<D.XYPadArea>{ui}</D.XYPadArea>) },
};

/** Exported components that render no element of their own. */
export const providers = [
  'ClearProvider',
  'MergeProvider',
  'Provider',
  'ThemeProvider',
  'ToastTrigger',
  'TooltipTrigger',
];

export const classOf = (name) =>
  `detent${name.replace(/XY|[A-Z]/g, (start) => `-${start.toLowerCase()}`)}`;

/** A part in its parent, with `provided` merged into its context from above them both. */
export function sample(name, props?, provided?) {
  const { wrap = (ui) => ui, props: needed } = catalogue[name];
  const Part = D[name];
  const values = provided ? [[D[`${name}Context`], provided]] : [];
  return <D.MergeProvider values={values}>{wrap(<Part {...needed} {...props} />)}</D.MergeProvider>;
}
