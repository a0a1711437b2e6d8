// No 'use client' and no hooks: in Next this is a server component.
import {
  Button,
  Carousel,
  ColorSlider,
  CompareSlider,
  Dial,
  NumberField,
  NumberScrubber,
  RangeSlider,
  SeekSlider,
  Slider,
  SplitSlider,
  Toast,
  ToastRegion,
  ToastTrigger,
  Tooltip,
  TooltipTrigger,
  VolumeSlider,
  XYPad,
} from 'detent-ui';
import { Dates } from './Dates';
import { Headless } from './Headless';
import { Ready } from './Ready';
import { SaveButton } from './SaveButton';

const picture = (name: string) => (
  <div key={name} className="picture" data-picture={name}>
    {name}
  </div>
);

/** Every component, in one form, from which the tests read the values. */
export function Gallery() {
  return (
    <form id="gallery" className="grid-of-samples">
      <section id="slider">
        <Slider label="Level" name="level" defaultValue={30} step={10} marks />
      </section>
      <section id="range">
        <RangeSlider
          label="Price"
          name="price"
          defaultValue={[1000, 4000]}
          maxValue={5000}
          step={500}
          formatOptions={{ style: 'currency', currency: 'EUR' }}
        />
      </section>
      <section id="split">
        <SplitSlider
          label="Portfolio"
          name="stocks"
          startLabel="Stocks"
          endLabel="Bonds"
          defaultValue={0.6}
          momentum={false}
          step={0.1}
        />
      </section>
      <Dates />
      <section id="volume">
        <VolumeSlider name="volume" defaultValue={0.6} step={0.1} />
      </section>
      <section id="color">
        <ColorSlider channel="hue" name="hue" defaultValue="hsl(200, 80%, 50%)" />
      </section>
      <section id="number">
        <NumberField label="Copies" name="copies" defaultValue={2} />
      </section>
      <section id="dial">
        <Dial label="Gain" name="gain" size="sm" defaultValue={20} step={10} />
      </section>
      <section id="pad">
        <XYPad
          label="Focus"
          size="sm"
          defaultValue={{ x: 20, y: 60 }}
          x={{ name: 'x', step: 10 }}
          y={{ name: 'y', step: 10 }}
        />
      </section>
      <section id="scrubber">
        <NumberScrubber label="Width" name="width" defaultValue={100} pixelsPerStep={10} />
      </section>
      <section id="seek">
        <SeekSlider name="seconds" defaultValue={20} maxValue={100} step={10} />
      </section>
      <section id="compare">
        <CompareSlider
          name="divider"
          step={10}
          before={picture('Before')}
          after={picture('After')}
          beforeLabel="Raw"
          afterLabel="Graded"
        />
      </section>
      <section id="carousel">
        <Carousel aria-label="Seasons" slides={['Spring', 'Summer', 'Autumn'].map(picture)} />
      </section>
      <Headless />
      <section id="tooltip">
        <TooltipTrigger delay={0} closeDelay={0}>
          <Button>Draft</Button>
          <Tooltip>Only you can see it</Tooltip>
        </TooltipTrigger>
      </section>
      <section id="raised">
        <SaveButton />
      </section>
      <section id="declared">
        <ToastTrigger>
          <Button>Archive</Button>
          <Toast title="Archived" description="It has left your inbox." timeout={0} />
        </ToastTrigger>
      </section>
      <ToastRegion />
      <Ready />
    </form>
  );
}
