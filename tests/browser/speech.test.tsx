import * as D from 'detent-ui';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { date, hundredDays } from '../support/dates';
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

test.each([
  ['Warm', '50, Warm'],
  [<b key="bold">Warm</b>, '50, Warm'],
  ['50', '50'],
  ['50 km', '50 km'],
  ['500 m', '50, 500 m'],
])('a mark labelled %s is said as "%s"', async (label, expected) => {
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
