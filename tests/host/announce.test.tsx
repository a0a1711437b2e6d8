import * as D from 'detent-ui';
import { createPortal } from 'react-dom';
import { expect, onTestFinished, test } from 'vitest';
import { page } from 'vitest/browser';
import { date, hundredDays } from '../support/dates';
import { controls } from '../support/gallery';
import { render } from '../support/render';
import { press, spoken } from '../support/slider';

const announced = () => document.querySelector('[data-live-announcer]')?.textContent;

async function expectSaid(button, text) {
  await page.getByRole('button', { name: button }).click();
  await expect.poll(announced).toBe(text);
}

test('steppers say the value that the parent has settled on', async () => {
  const ui = (props) => (
    <D.Slider aria-label="Zoom" marks={[{ value: 50, label: 'Half' }]} {...props}>
      <D.Button slot="increment" />
    </D.Slider>
  );
  const { rerender } = render(ui({ defaultValue: 49 }));
  await expectSaid('Increase', '50, Half');
  rerender(ui({ value: 20, onChange() {} }));
  await expectSaid('Increase', '20');
});

test('adding and removing a thumb says all the values', async () => {
  render(
    <D.RangeSlider aria-label="Stops" defaultValue={[20, 80]}>
      <D.Button slot="add" />
      <D.Button slot="remove" />
    </D.RangeSlider>,
  );
  await expectSaid('Add value', '20, 50, 80');
  await expectSaid('Remove value', '20–80');
});

test("a timeline's buttons say the date, and whether it plays", async () => {
  render(
    <D.DateSlider aria-label="Day" {...hundredDays} defaultValue={date('2025-01-05')}>
      <D.Button slot="next" />
      <D.Button slot="play" />
    </D.DateSlider>,
  );
  await expectSaid('Next', 'Jan 6, 2025');
  await expectSaid('Play', 'Playing');
  await expectSaid('Pause', 'Paused');
});

test('the mute button says what it did', async () => {
  render(<D.VolumeSlider defaultValue={0.6} />);
  await expectSaid('Mute', 'Muted');
  await expectSaid('Unmute', '60%');
});

// The label stays out of the title: printing an element reads its `props.key`, and React warns.
test.each([
  ['a word', '50, Warm', 'Warm'],
  ['an element', '50, Warm', <b>Warm</b>],
  ['its value', '50', '50'],
  ['its value and a unit', '50 km', '50 km'],
  ['another number', '50, 500 m', '500 m'],
])('a mark labelled with %s is said as "%s"', async (_, expected, label) => {
  render(<D.Slider aria-label="Heat" defaultValue={49} marks={[{ value: 50, label }]} />);
  expect(spoken()).toEqual(['49']);
  await press(0, '{ArrowRight}');
  expect(spoken()).toEqual([expected]);
});

test('a mark that is written by hand is said too', () => {
  render(
    <D.Slider aria-label="Heat" defaultValue={50}>
      <D.SliderTrack>
        <D.SliderMark value={50}>Warm</D.SliderMark>
        <D.SliderThumb />
      </D.SliderTrack>
    </D.Slider>,
  );
  expect(spoken()).toEqual(['50, Warm']);
});

test.each([
  'RangeSlider',
  'DateSlider',
  'DateRangeSlider',
  'SplitSlider',
  'SeekSlider',
  'VolumeSlider',
  'ColorSlider',
])('a %s says the label of a mark too', (name) => {
  const Control = controls[name];
  render(
    <Control>
      <D.SliderTrack>
        {({ state }) => (
          <>
            <D.SliderMark value={state.values[0]}>Here</D.SliderMark>
            <D.SliderThumb />
          </>
        )}
      </D.SliderTrack>
    </Control>,
  );
  expect(spoken()[0]).toMatch(/., Here$/);
});

test('a Dial says the label of a mark too', () => {
  render(<controls.Dial defaultValue={100} />);
  expect(spoken()).toEqual(['100, Hot']);
});

test('a preset says its dates, unless they are its name', async () => {
  const presets = [
    { label: 'Holiday', start: date('2025-01-10'), end: date('2025-01-20') },
    { start: date('2025-02-03'), end: date('2025-02-07') },
  ];
  render(<D.DateRangeSlider aria-label="Stay" {...hundredDays} presets={presets} />);
  await page.getByRole('radio', { name: 'Holiday' }).click();
  await expect.poll(announced).toMatch(/Jan\w* 10\D+20/);

  const region = document.querySelector('[data-live-announcer]');
  await page.getByRole('radio', { name: /Feb/ }).click();
  await expect.element(page.getByRole('radio', { name: /Feb/ })).toBeChecked();
  expect(document.querySelector('[data-live-announcer]')).toBe(region);
});

test('a control in a shadow root speaks inside the modal dialog around that', async () => {
  const dialog = document.body.appendChild(document.createElement('dialog'));
  onTestFinished(() => dialog.remove());
  const shadow = dialog.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
  dialog.showModal();
  render(
    createPortal(
      <D.Slider aria-label="Zoom" defaultValue={7}>
        <D.Button slot="increment">More</D.Button>
      </D.Slider>,
      shadow,
    ),
  );
  shadow.querySelector('button').click();
  await expect.poll(() => dialog.querySelector('[data-live-announcer]')?.textContent).toBe('8');
});
