import { parseDate } from '@internationalized/date';
import * as D from 'detent-ui';

const dates = { minValue: parseDate('2025-01-01'), maxValue: parseDate('2025-03-31') };
const week = { start: parseDate('2025-02-03'), end: parseDate('2025-02-09') };
const slides = ['One', 'Two'].map((name) => <div key={name} className="picture" />);
const marks = [0, 50, 100].map((value) => ({ value, label: `${value}` }));

interface State {
  isDisabled?: boolean;
  isReadOnly?: boolean;
  isInvalid?: boolean;
}

function Samples({ orientation, ...state }: State & { orientation?: 'vertical' }) {
  const field = { ...state, label: 'Label', description: 'Help', errorMessage: 'Wrong' };
  const slider = { ...field, orientation };
  return (
    <section>
      <D.Slider {...slider} defaultValue={50} marks={marks} tooltip="always" />
      <D.RangeSlider {...slider} defaultValue={[0, 60]} allowsRangeDrag />
      <D.Slider {...slider} shape="pill" defaultValue={50} marks={marks} />
      <D.Slider {...slider} shape="bar" defaultValue={50} marks={marks} />
      <D.Slider {...slider} shape="hairline" defaultValue={50} marks={marks} />
      <D.Dial {...field} shape="knob" defaultValue={50} />
      <D.SplitSlider {...field} startLabel="Start" endLabel="End" />
      <D.ColorSlider {...slider} channel="alpha" defaultValue="#3b82f6" />
      <D.VolumeSlider {...state} orientation={orientation} isCollapsible />
      <D.CompareSlider {...state} orientation={orientation} beforeLabel="A" afterLabel="B" />
      <D.DateSlider {...field} {...dates} defaultValue={week} isScrollable />
      <D.DateRangePicker {...field} defaultValue={week} />
      <D.NumberField {...field} defaultValue={1} />
      <D.Button isDisabled={state.isDisabled}>Button</D.Button>
      <D.Carousel aria-label="Slides" orientation={orientation} slides={slides} />
    </section>
  );
}

/** The states and variants in which two of our rules compete for a property. */
export function Variations() {
  return (
    <div id="variations" className="grid-of-samples">
      <D.ThemeProvider variant="soft" size="sm" color="green">
        <Samples isReadOnly />
      </D.ThemeProvider>
      <D.ThemeProvider variant="outline" size="lg" color="neutral">
        <Samples isInvalid />
      </D.ThemeProvider>
      <D.ThemeProvider variant="gradient">
        <Samples isDisabled />
        <Samples orientation="vertical" />
      </D.ThemeProvider>
      <div className="dark" dir="rtl">
        <Samples />
      </div>
      <section>
        <D.RangeCalendar
          aria-label="Calendar"
          defaultValue={week}
          minValue={week.start}
          isDateUnavailable={({ day }) => day === 20}
        />
      </section>
    </div>
  );
}
