import * as D from 'detent-ui';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { hundredDays, listenToDates, range } from '../support/dates';
import { frame, keys } from '../support/input';
import { part, render } from '../support/render';
import { listen } from '../support/slider';

const input = () => part('input');
const form = () => document.querySelector('form');

const Linked = (props) => (
  <D.Slider aria-label="Level" {...props}>
    <D.SliderTrack>
      <D.SliderThumb />
    </D.SliderTrack>
    <D.NumberField slot="0" />
  </D.Slider>
);
const Scrubber = (props) => <D.NumberScrubber label="Level" {...props} />;

function mount(Field, props) {
  const heard = { ...listen(), onFormChange: vi.fn() };
  render(
    <form onChange={heard.onFormChange} onSubmit={(event) => event.preventDefault()}>
      <Field {...heard.on} {...props} />
    </form>,
  );
  input().focus();
  input().select();
  return heard;
}

describe.each(Object.entries({ Linked, Scrubber }))('the field of %s', (_, Field) => {
  test.each([
    [{ defaultValue: 0.1234, step: 0.0001 }, '0.1234'],
    [{ defaultValue: 12.5, step: 0.5, formatOptions: { maximumFractionDigits: 0 } }, '13'],
    [{ defaultValue: 0.125, step: 0.001, formatOptions: { style: 'percent' } }, '13%'],
    [{ defaultValue: 12_500, maxValue: 1e6, formatOptions: { notation: 'compact' } }, '12,500'],
  ])('with %j shows %s, and Enter and Tab change nothing', async (props, text) => {
    const { changes } = mount(Field, props);
    await keys('{Enter}{Tab}');
    expect([input().value, changes()]).toEqual([text, []]);
  });

  test('takes a typed number that reads as the rounded one did', async () => {
    const formatOptions = { maximumFractionDigits: 0 };
    const { ends } = mount(Field, { defaultValue: 12.5, step: 0.5, formatOptions });
    await keys('13{Tab}');
    expect(ends()).toEqual([13]);
  });

  test('makes one gesture of a held arrow, and loses no step to a late parent', async () => {
    const { changes, ends, onFormChange } = mount(Field, { value: 2 });
    await keys('{ArrowUp>4/}');
    expect([changes(), ends()]).toEqual([[3, 4, 5, 6], [6]]);
    expect(onFormChange).toHaveBeenCalledTimes(4);
  });

  test('is not rounded by a blur in a shadow root either', async () => {
    const host = document.body.appendChild(document.createElement('div'));
    onTestFinished(() => host.remove());
    const parent = host.attachShadow({ mode: 'open' });
    const { on, changes } = listen();
    const formatOptions = { maximumFractionDigits: 0 };
    render(<Field defaultValue={12.5} step={0.5} {...{ formatOptions }} {...on} />, { parent });
    part('input', parent).focus();
    await keys('{Tab}');
    expect(changes()).toEqual([]);
  });
});

test.each(Object.entries({ Linked, Scrubber, NumberField: D.NumberField }))(
  'a reset from code drops what is typed in %s',
  async (_, Field) => {
    const { changes } = mount(Field, {
      'aria-label': 'Level',
      defaultValue: 5,
      onChangeEnd: undefined,
    });
    await keys('77');
    form().reset();
    await expect.poll(() => input().value).toBe('5');
    await keys('{Tab}');
    expect(changes()).toEqual([]);
  },
);

test('a reset from code drops a date that is half typed', async () => {
  const { on, changes } = listenToDates();
  const defaultValue = range('2025-01-21', '2025-02-01');
  render(
    <form>
      <D.DateRangeSlider label="Stay" {...hundredDays} {...{ defaultValue }} {...on} />
    </form>,
  );
  const year = document.querySelector<HTMLElement>('[role=spinbutton][data-type=year]');
  year.focus();
  await keys('20');
  form().reset();
  await expect.poll(() => year.textContent).toBe('2025');
  year.blur();
  await frame();
  expect(changes()).toEqual([]);
});

test('a pasted number goes to the nearest stop, and is no step', async () => {
  const { ends } = mount(Linked, { steps: [0, 10, 11, 50], defaultValue: 10 });
  const paste = async (text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    input().select();
    input().dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
    await frame();
  };
  await paste('11');
  await paste('12');
  expect(ends()).toEqual([11]);
});
