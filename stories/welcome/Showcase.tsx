import { parseDate } from '@internationalized/date';
import {
  Button,
  ColorSlider,
  CompareSlider,
  createToastQueue,
  DateRangeSlider,
  Dial,
  NumberScrubber,
  parseColor,
  RangeSlider,
  SeekSlider,
  Slider,
  SplitSlider,
  ToastRegion,
  Tooltip,
  TooltipTrigger,
  VolumeSlider,
  XYPad,
} from 'detent-ui';
import { RotateCcw } from 'lucide-react';
import { useState } from 'react';

const notify = createToastQueue();
const first = {
  exposure: 0.4,
  levels: [14, 88],
  tint: parseColor('hsl(320, 80%, 55%)'),
  colour: 1.2,
  zoom: 1,
  focus: { x: 62, y: 56 },
};
const percent = { style: 'percent' } as const;
const scenes = [
  { start: 0, label: 'Dawn' },
  { start: 11, label: 'Day' },
  { start: 35, label: 'Dusk' },
];
const last = parseDate('2025-09-30');
const presets = [
  { label: 'Week', start: last.subtract({ days: 6 }), end: last },
  { label: 'Month', start: parseDate('2025-09-01'), end: last },
  { label: 'Summer', start: parseDate('2025-06-01'), end: parseDate('2025-08-31') },
];

/** A time-lapse editor, made of prebuilt components alone. */
export function Showcase() {
  const [grade, setGrade] = useState(first);
  const { exposure, levels, tint, colour, zoom, focus } = grade;
  const framing = { scale: zoom, transformOrigin: `${focus.x}% ${100 - focus.y}%` };
  const filter = [
    `brightness(${2 ** (exposure / 2)})`,
    `contrast(${74 / (levels[1]! - levels[0]!)})`,
    `saturate(${colour})`,
    `hue-rotate(${tint.getChannelValue('hue') - 320}deg)`,
  ].join(' ');
  const render = () =>
    notify.promise(new Promise((done) => setTimeout(done, 1500)), {
      loading: 'Rendering your film',
      success: { title: 'Your film is ready', description: 'Lake, 48 seconds in 4K.' },
    });

  return (
    <div className="@container mx-auto max-w-4xl rounded-2xl border border-current/12 shadow-xl shadow-black/5">
      <div className="flex items-center gap-2 border-b border-current/12 px-5 py-3">
        <p className="flex-1 font-semibold">Lake time-lapse</p>
        <VolumeSlider shape="hairline" size="sm" defaultValue={0.7} className="@max-md:hidden" />
        <TooltipTrigger delay={300}>
          <Button
            aria-label="Reset"
            variant="outline"
            color="neutral"
            size="sm"
            className="ms-3"
            onPress={() => setGrade(first)}
          >
            <RotateCcw />
          </Button>
          <Tooltip>Reset the grade</Tooltip>
        </TooltipTrigger>
        <Button size="sm" onPress={render}>
          Export
        </Button>
      </div>
      <div className="grid gap-x-7 gap-y-5 p-5 @2xl:grid-cols-[1fr_15rem]">
        <div className="grid grid-rows-[1fr_auto] gap-3">
          <CompareSlider
            label="Grade"
            defaultValue={38}
            before={<img src="lake-raw.svg" alt="The lake as shot" style={framing} />}
            after={<img src="lake.svg" alt="The lake, graded" style={{ ...framing, filter }} />}
            beforeLabel="As shot"
            afterLabel="Graded"
            className="@2xl:aspect-auto @2xl:min-h-80"
          />
          <SeekSlider
            size="sm"
            maxValue={48}
            defaultValue={19}
            buffered={[[0, 31]]}
            chapters={scenes}
          />
        </div>
        <div className="grid content-between gap-4">
          <Slider
            label="Exposure"
            shape="bar"
            minValue={-2}
            maxValue={2}
            step={0.1}
            formatOptions={{ signDisplay: 'exceptZero', minimumFractionDigits: 1 }}
            value={exposure}
            onChange={(value) => setGrade({ ...grade, exposure: value })}
          />
          <RangeSlider
            label="Levels"
            shape="pill"
            minDistance={20}
            allowsRangeDrag
            value={levels}
            onChange={(value) => setGrade({ ...grade, levels: value })}
          />
          <ColorSlider
            label="Tint"
            channel="hue"
            output="name"
            value={tint}
            onChange={(value) => setGrade({ ...grade, tint: value })}
          />
          <div className="grid grid-cols-2 gap-x-5">
            <XYPad
              label="Frame"
              size="sm"
              className="w-full"
              value={focus}
              onChange={(value) => setGrade({ ...grade, focus: value })}
            />
            <div className="grid content-between justify-items-center gap-2">
              <Dial
                label="Colour"
                shape="knob"
                size="sm"
                maxValue={2}
                step={0.01}
                formatOptions={percent}
                value={colour}
                onChange={(value) => setGrade({ ...grade, colour: value })}
              />
              <NumberScrubber
                label="Zoom"
                size="sm"
                className="w-full"
                minValue={1}
                maxValue={3}
                formatOptions={percent}
                value={zoom}
                onChange={(value) => setGrade({ ...grade, zoom: value })}
              />
            </div>
          </div>
          <SplitSlider
            label="Soundtrack"
            size="sm"
            startLabel="Music"
            endLabel="Birdsong"
            defaultValue={0.6}
          />
        </div>
        <DateRangeSlider
          aria-label="Footage"
          size="sm"
          className="col-span-full"
          tooltip="auto"
          minValue={parseDate('2025-01-01')}
          maxValue={last}
          presets={presets}
          defaultValue={{ start: presets[2]!.start, end: presets[2]!.end }}
        />
      </div>
      <ToastRegion queue={notify} />
    </div>
  );
}
