import { CalendarDate, parseDate } from '@internationalized/date';
import * as D from 'detent-ui';
import { Activity, Suspense, use, useActionState, useState } from 'react';
import { describe, expect, test } from 'vitest';
import { centreOf, frame, mouse, sleep } from '../support/input';
import { box, formEntries, part, parts, render } from '../support/render';
import { at, listen, press, thumbs, values } from '../support/slider';
import { rest, titles } from '../support/toast';

const form = () => document.querySelector('form');
const never = new Promise(() => {});
const Wait = () => use(never);

/** The two ways that React hides a tree without unmounting it. */
const hiders = {
  Activity: (ui, isHidden) => <Activity mode={isHidden ? 'hidden' : 'visible'}>{ui}</Activity>,
  Suspense: (ui, isHidden) => (
    <Suspense>
      {ui}
      {isHidden && <Wait />}
    </Suspense>
  ),
};

const january = { minValue: new CalendarDate(2025, 1, 1), maxValue: new CalendarDate(2025, 1, 31) };

test.each([
  ['Slider', '10', '12', Number],
  ['VolumeSlider', '0.1', '0.12', Number],
  ['SplitSlider', '0.5', '0.6', Number],
  ['DateSlider', '2025-01-10', '2025-01-12', parseDate, january],
])(
  'after a form action, %s resets to the default that the action gave it',
  async (name, first, saved, parse, props?) => {
    const Control = D[name];
    function App() {
      const [text, save] = useActionState(async (_, data) => data.get('field'), first);
      return (
        <form action={save} data-saved={text}>
          <Control aria-label="Field" name="field" defaultValue={parse(text)} {...props} />
        </form>
      );
    }
    render(<App />);
    await press(0, '{ArrowRight}{ArrowRight}');
    form().requestSubmit();
    await expect.poll(() => form().dataset.saved).toBe(saved);
    await frame();
    expect(formEntries()).toEqual([['field', saved]]);
  },
);

test.each([
  ['stopPropagation', 10],
  ['preventDefault', 100],
])('a reset handler that calls %s leaves %i', async (method, value) => {
  render(
    <form onReset={(event) => event[method]()}>
      <D.Slider aria-label="Level" defaultValue={10} />
      <D.Button type="reset">Reset</D.Button>
    </form>,
  );
  await press(0, '{End}');
  await mouse.click(part('button'));
  expect(values()).toEqual([value]);
});

test('a track that mounts after its slider takes the wheel, validates and resets', async () => {
  const ui = (children) => (
    <form>
      <D.Slider aria-label="Level" defaultValue={10} validate={() => 'No'} allowsWheel>
        {children}
      </D.Slider>
    </form>
  );
  const { rerender } = render(ui('Loading'));
  await frame();
  rerender(
    ui(
      <D.SliderTrack>
        <D.SliderThumb />
      </D.SliderTrack>,
    ),
  );
  expect(form().matches(':invalid')).toBe(true);
  await mouse.click(thumbs()[0]);
  await mouse.wheel(0, -100);
  await expect.poll(values).toEqual([11]);
  form().reset();
  await frame();
  expect(values()).toEqual([10]);
});

test.each([
  ['key', 11, {}],
  ['press', 50, {}],
  ['press', 50, { debounce: 10 }],
])(
  'a %s whose change to %i suspends the slider still ends, once, with %o',
  async (input, value, props) => {
    const { on, ends } = listen();
    let loading;
    const Results = ({ value }) => (value !== 10 && use((loading ??= sleep(200))), null);
    function App() {
      const [value, setValue] = useState(10);
      return (
        <Suspense>
          <D.Slider aria-label="Level" {...on} {...props} value={value} onChange={setValue} />
          <Results value={value} />
        </Suspense>
      );
    }
    render(<App />);
    await (input === 'key' ? press(0, '{ArrowRight}') : mouse.click(at(50)));
    await expect.poll(() => thumbs()[0].checkVisibility()).toBe(true);
    await frame();
    expect([values(), ends()]).toEqual([[value], [value]]);
  },
);

describe.each(Object.entries(hiders))('hidden by %s', (_, hide) => {
  test('a slider still blocks its form and resets with it', async () => {
    const slider = (
      <D.Slider
        aria-label="Level"
        name="level"
        defaultValue={10}
        validate={(value) => value > 50 && 'Too high'}
      />
    );
    const ui = (isHidden) => <form>{hide(slider, isHidden)}</form>;
    const { rerender } = render(ui(false));
    await press(0, '{End}');
    rerender(ui(true));
    await frame();
    expect(form().matches(':invalid')).toBe(true);
    form().reset();
    rerender(ui(false));
    await expect.poll(() => formEntries()).toEqual([['level', '10']]);
    expect(form().matches(':invalid')).toBe(false);
  });

  test('a divider that was held comes back at its value', async () => {
    const ui = (isHidden) =>
      hide(<D.SplitSlider aria-label="Mix" step={0.25} minValue={0} maxValue={1} />, isHidden);
    const { rerender } = render(ui(false));
    const home = centreOf(thumbs()[0]);
    await mouse.down(home);
    await mouse.move({ ...home, x: home.x + 40 });
    expect(centreOf(thumbs()[0]).x).toBeCloseTo(home.x + 40, 0);
    rerender(ui(true));
    await mouse.up();
    rerender(ui(false));
    await expect.poll(() => centreOf(thumbs()[0]).x).toBeCloseTo(home.x, 0);
  });

  test('a carousel keeps its slide', async () => {
    const ui = (isHidden) =>
      hide(<D.Carousel aria-label="News" slides={['One', 'Two', 'Three']} />, isHidden);
    const gap = () =>
      Math.abs(box(parts('carousel-slide')[2]).left - box(part('carousel-track')).left);
    const { rerender } = render(ui(false));
    await expect.poll(() => parts('carousel-dot')).toHaveLength(3);
    await mouse.click(parts('carousel-dot')[2]);
    await expect.poll(gap, { timeout: 5000 }).toBeLessThan(1);
    rerender(ui(true));
    await sleep(100);
    rerender(ui(false));
    await sleep(400);
    expect(part('carousel-track').checkVisibility()).toBe(true);
    expect(gap()).toBeLessThan(1);
  });

  test('a declared toast whose turn comes meanwhile shows afterwards', async () => {
    const toast = D.createToastQueue();
    const id = toast('First', { timeout: 0 });
    const ui = (isHidden) => (
      <>
        <D.ToastRegion queue={toast} maxVisible={1} />
        {hide(<D.Toast queue={toast} defaultOpen title="Second" timeout={0} />, isHidden)}
      </>
    );
    const { rerender } = render(ui(false));
    await rest();
    rerender(ui(true));
    toast.close(id);
    await sleep(500);
    rerender(ui(false));
    await expect.poll(titles).toEqual(['Second']);
  });
});
