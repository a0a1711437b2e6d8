import { parseDate } from '@internationalized/date';
import {
  Button,
  Carousel,
  ColorSlider,
  CompareSlider,
  DateRangePicker,
  DateRangeSlider,
  DateSlider,
  Dial,
  Label,
  NumberField,
  NumberScrubber,
  RangeSlider,
  SeekSlider,
  Slider,
  SliderThumb,
  SliderTrack,
  SplitSlider,
  toast,
  Toast,
  ToastRegion,
  ToastTrigger,
  Tooltip,
  TooltipTrigger,
  VolumeSlider,
  XYPad,
} from 'detent-ui';
import { useEffect, useState } from 'react';
import { Dialog, DialogTrigger, Modal } from 'react-aria-components';

const june = (day: number) => parseDate('2025-06-01').set({ day });
const month = { minValue: june(1), maxValue: june(30) };
const track = (
  <SliderTrack>
    <SliderThumb />
  </SliderTrack>
);

const seasons = ['Spring', 'Summer', 'Autumn', 'Winter'];
const carousel = <Carousel aria-label="Seasons" slides={seasons} />;

const raising = (raise: () => unknown) => (
  <>
    <Button onPress={raise}>Go</Button>
    <ToastRegion />
  </>
);

/** Playback that goes on while the slider has focus. */
function Playing() {
  const [time, setTime] = useState(62);
  useEffect(() => {
    const timer = setInterval(() => setTime((now) => now + 0.001), 100);
    return () => clearInterval(timer);
  }, []);
  const chapters = [
    { start: 0, label: 'Intro' },
    { start: 65, label: 'Chorus' },
  ];
  return <SeekSlider value={time} maxValue={180} chapters={chapters} onChangeEnd={setTime} />;
}

/** What the cases listen to, by name. */
export const scenes = {
  native: <input type="range" aria-label="Native" defaultValue={12} />,
  scrubber: <NumberScrubber label="Radius" defaultValue={17} />,
  seek: <Playing />,
  upright: <Slider label="Height" orientation="vertical" defaultValue={44} />,
  slider: <Slider label="Level" defaultValue={30} description="Of the tank" />,
  marks: (
    <Slider
      label="Heat"
      defaultValue={40}
      step={10}
      tooltip="always"
      marks={[{ value: 50, label: 'Warm' }]}
    />
  ),
  steppers: (
    <Slider defaultValue={21}>
      <Label>Zoom</Label>
      <Button slot="increment" />
      <Button slot="decrement" />
      {track}
    </Slider>
  ),
  linked: (
    <Slider defaultValue={63}>
      <Label>Width</Label>
      {track}
      <NumberField slot="0" />
    </Slider>
  ),
  range: <RangeSlider label="Price" defaultValue={[20, 80]} />,
  editing: <RangeSlider label="Stops" defaultValue={[10, 90]} allowsThumbEditing />,
  editingButtons: (
    <RangeSlider aria-label="Stops" defaultValue={[14, 94]} allowsThumbEditing>
      {({ state }) => (
        <>
          <Button slot="add" />
          <Button slot="remove" />
          <SliderTrack>
            {state.values.map((_, index) => (
              <SliderThumb key={index} index={index} />
            ))}
          </SliderTrack>
        </>
      )}
    </RangeSlider>
  ),
  split: (
    <SplitSlider
      label="Bill"
      startLabel="Mine"
      endLabel="Theirs"
      defaultValue={0.6}
      step={0.1}
      formatCaption={(share) => `You pay ${Math.round(share * 200)} euros`}
    />
  ),
  dial: <Dial label="Sleep" isLooping maxValue={24} defaultValue={[23, 7]} />,
  pad: <XYPad label="Focus" defaultValue={{ x: 33, y: 66 }} />,
  volume: <VolumeSlider defaultValue={0.4} step={0.1} />,
  color: <ColorSlider channel="hue" defaultValue="hsl(200, 80%, 50%)" />,
  compare: (
    <CompareSlider
      before={<p>Old</p>}
      after={<p>New</p>}
      beforeLabel="Raw"
      afterLabel="Graded"
      step={5}
    />
  ),
  number: <NumberField label="Copies" defaultValue={2} />,
  date: <DateSlider label="Day" {...month} defaultValue={june(10)} />,
  timeline: (
    <DateSlider aria-label="Day" {...month} defaultValue={june(20)} playInterval={60_000}>
      <Button slot="next" />
      <Button slot="previous" />
      <Button slot="play" />
      {track}
    </DateSlider>
  ),
  zoom: (
    <DateSlider
      aria-label="Day"
      {...month}
      defaultValue={june(12)}
      isScrollable
      allowsZoom
      unitWidth={56}
      style={{ width: 400 }}
    >
      <Button slot="zoomOut" />
      {track}
    </DateSlider>
  ),
  dateRange: (
    <DateRangeSlider
      label="Period"
      {...month}
      defaultValue={{ start: june(3), end: june(17) }}
      presets={[{ label: 'First week', start: june(1), end: june(7) }]}
    />
  ),
  picker: <DateRangePicker label="Trip" defaultValue={{ start: june(3), end: june(5) }} />,
  tooltip: (
    <TooltipTrigger>
      <Button>Draft</Button>
      <Tooltip>Only you can see it</Tooltip>
    </TooltipTrigger>
  ),
  carousel,
  thumbnails: <Carousel aria-label="Seasons" slides={seasons} thumbnails={['a', 'b', 'c', 'd']} />,
  autoplay: (
    <Carousel
      aria-label="Seasons"
      slides={seasons}
      autoplay
      defaultPlaying={false}
      playInterval={300}
    />
  ),
  nativeDialog: (
    <>
      <button onClick={() => document.querySelector('dialog')!.showModal()}>Open</button>
      <dialog aria-label="Year" style={{ width: 400 }}>
        <button>First</button>
        {carousel}
      </dialog>
    </>
  ),
  ariaDialog: (
    <DialogTrigger>
      <Button>Open</Button>
      <Modal>
        <Dialog aria-label="Year">{carousel}</Dialog>
      </Modal>
    </DialogTrigger>
  ),
  toast: raising(() =>
    toast.success('Saved', { id: 'save', description: 'To your drive', timeout: 0 }),
  ),
  errorToast: raising(() =>
    toast.error('Upload failed', { description: 'You are offline', action: { label: 'Retry' } }),
  ),
  sameError: raising(() => toast.error('Broken', { id: 'error', timeout: 0 })),
  twinErrors: raising(() => toast.error('Refused', { timeout: 1000 })),
  sameNote: raising(() => toast('Copied', { id: 'note', timeout: 0 })),
  briefNotes: raising(() => toast('Added', { timeout: 400 })),
  actionToast: raising(() => toast('Deleted', { action: { label: 'Undo' } })),
  promiseToast: raising(() =>
    toast.promise(new Promise((resolve) => setTimeout(resolve, 1500)), {
      loading: 'Sending',
      success: 'Delivered',
      error: 'Lost',
    }),
  ),
  progressToast: raising(() => {
    const id = toast('Uploading', { progress: 0, cancel: { label: 'Stop' } });
    for (const step of [1, 2, 3])
      setTimeout(
        () => toast('Uploading', { id, progress: step / 4, cancel: { label: 'Stop' } }),
        step * 400,
      );
    setTimeout(() => toast.success('Done', { id }), 1600);
  }),
  declaredToast: (
    <>
      <ToastTrigger>
        <Button>Go</Button>
        <Toast title="Archived" timeout={0} />
      </ToastTrigger>
      <ToastRegion />
    </>
  ),
};
