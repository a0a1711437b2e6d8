import { Dial, RangeSlider, Slider } from 'detent-ui';
import { addressOf } from '../address.js';
import { samples } from '../tools/samples.js';

/** The components that are described on another's page. */
const PAGES: Record<string, string> = {
  Shapes: 'slider',
  Knobs: 'dial',
  XYPad: 'xy-pad',
  SliderHistogram: 'range-slider',
  DateField: 'date-range-picker',
  RangeCalendar: 'date-range-picker',
  NumberField: 'fields',
  Button: 'fields',
};

const pageOf = (name: string) => PAGES[name] ?? name.replace(/\B[A-Z]/g, '-$&').toLowerCase();

const cards = {
  Shapes: (
    <div className="grid gap-5">
      <Slider label="Pill" shape="pill" defaultValue={60} />
      <Slider label="Bar" shape="bar" color="pink" defaultValue={45} />
      <RangeSlider label="Hairline" shape="hairline" color="neutral" defaultValue={[20, 70]} />
    </div>
  ),
  Knobs: (
    <div className="flex flex-wrap justify-around">
      <Dial label="Drive" shape="knob" color="orange" defaultValue={70} />
      <Dial label="Tone" shape="knob" color="green" defaultValue={35} />
      <Dial label="Level" shape="knob" defaultValue={55} />
    </div>
  ),
  ...samples,
};

/** Every component, live, each with a link to its page. */
export function Gallery() {
  return (
    <ul className="mx-auto max-w-4xl columns-[22rem] gap-4">
      {Object.entries(cards).map(([name, sample]) => (
        <li
          key={name}
          className="mb-4 inline-block w-full align-top rounded-xl border border-current/12"
        >
          <a
            href={`./${addressOf(`${pageOf(name)}.md`)}`}
            target="_top"
            className="block border-b border-current/12 px-4 py-2.5 text-sm font-semibold hover:underline"
          >
            {name}
          </a>
          <div className="p-4 sm:p-5">{sample}</div>
        </li>
      ))}
    </ul>
  );
}
