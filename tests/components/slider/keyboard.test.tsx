import {
  Label,
  RangeSlider,
  Slider,
  SliderThumb,
  SliderTrack,
  StringsContext,
  Text,
} from 'detent-ui';
import { I18nProvider } from 'react-aria-components';
import { describe, expect, test } from 'vitest';
import { keys, mouse } from '../../support/input';
import { part, render } from '../../support/render';
import { inputs, listen, nudge, output, press, spoken, thumbs, values } from '../../support/slider';

test.each([
  ['{ArrowRight}', 51],
  ['{ArrowUp}', 51],
  ['{ArrowLeft}', 49],
  ['{ArrowDown}', 49],
  ['{Shift>}{ArrowRight}{/Shift}', 60],
  ['{PageUp}', 60],
  ['{PageDown}', 40],
  ['{Home}', 0],
  ['{End}', 100],
])('%s from 50 gives %i', async (key, expected) => {
  const { on, changes, ends } = listen();
  render(<Slider label="Volume" defaultValue={50} {...on} />);
  await keys(`{Tab}${key}`);
  expect([changes(), ends()]).toEqual([[expected], [expected]]);
  expect(thumbs()[0]).toHaveAttribute('data-focus-visible');
});

test('pageStep sets how far a page goes', async () => {
  render(<Slider label="Volume" defaultValue={50} pageStep={25} />);
  await press(0, '{PageUp}');
  expect(values()).toEqual([75]);
});

test('a held key is one gesture', async () => {
  const { on, changes, ends } = listen();
  render(<Slider label="Volume" defaultValue={50} {...on} />);
  await press(0, '{ArrowRight>3/}');
  expect([changes(), ends()]).toEqual([[51, 52, 53], [53]]);
});

test('decimal steps are exact, however small', async () => {
  const { on, changes } = listen();
  const { rerender } = render(<Slider label="Mix" maxValue={1} step={0.1} {...on} />);
  await press(0, '{ArrowRight}'.repeat(10));
  expect(changes()).toEqual([0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1]);

  rerender(<Slider key="fine" label="Mix" maxValue={1} step={1e-7} {...on} />);
  await press(0, '{ArrowRight}'.repeat(3));
  expect(changes().slice(10)).toEqual([1e-7, 2e-7, 3e-7]);
  expect([output(), values()]).toEqual(['0.0000003', [3e-7]]);
});

test('a key that changes nothing calls nothing', async () => {
  const { on, changes, ends } = listen();
  render(<Slider label="Volume" defaultValue={100} {...on} />);
  await press(0, '{ArrowRight}{End}{PageUp}');
  expect([changes(), ends()]).toEqual([[], []]);
});

test('a read-only slider takes focus and stays fixed', async () => {
  render(<Slider label="Volume" defaultValue={50} isReadOnly />);
  await keys('{Tab}{ArrowRight}{End}');
  await nudge(inputs()[0]);
  expect(inputs()[0]).toHaveFocus();
  expect(inputs()[0]).toHaveAttribute('aria-readonly', 'true');
  expect(values()).toEqual([50]);
});

test.each([
  ['linear', { step: 5, defaultValue: 10 }, 15, 10],
  ['listed', { steps: [1, 2, 5, 10, 50], defaultValue: 10 }, 50, 10],
  ['ordinal', { steps: [0.5, 2, 5], scale: 'ordinal', defaultValue: 2 }, 5, 2],
  ['log', { scale: 'log', minValue: 1, maxValue: 10_000, defaultValue: 100 }, 110, 100],
  ['inverted', { isInverted: true, defaultValue: 10 }, 11, 10],
])('a screen reader moves one stop on a %s axis', async (_, props, up, down) => {
  const { on, changes, ends } = listen();
  render(<Slider label="Size" {...props} {...on} />);
  await nudge(inputs()[0], 1);
  await nudge(inputs()[0], -1);
  expect([changes(), ends()]).toEqual([
    [up, down],
    [up, down],
  ]);
});

describe('names and speech', () => {
  const expectNames = (...names) =>
    names.forEach((name, index) => expect(inputs()[index]).toHaveAccessibleName(name));

  test('a label names the thumb, and pressing it focuses the thumb', async () => {
    render(<Slider label="Volume" description="For every speaker." />);
    expectNames('Volume');
    expect(inputs()[0]).toHaveAccessibleDescription('For every speaker.');
    await mouse.click(part('label'));
    expect(inputs()[0]).toHaveFocus();
  });

  test('composed parts name and describe it, under ids of their own too', () => {
    render(
      <Slider>
        <Label id="mine">Volume</Label>
        <SliderTrack>
          <SliderThumb>
            <Label>Left</Label>
          </SliderThumb>
        </SliderTrack>
        <Text slot="description">In decibels.</Text>
      </Slider>,
    );
    expectNames('Left Volume');
    expect(inputs()[0]).toHaveAccessibleDescription('In decibels.');
  });

  test('each thumb of a range has its own name', () => {
    const { rerender } = render(<RangeSlider aria-label="Price" />);
    expectNames('Minimum Price', 'Maximum Price');
    rerender(<RangeSlider label="Price" thumbLabels={['From', 'To']} />);
    expectNames('From Price', 'To Price');
    rerender(<RangeSlider label="Price" value={[1, 2, 3]} />);
    expectNames('Value 1 Price', 'Value 2 Price', 'Value 3 Price');
  });

  test('the names are translated, and can be overridden', () => {
    render(
      <I18nProvider locale="es-MX">
        <StringsContext.Provider value={{ maximum: 'Tope' }}>
          <RangeSlider label="Precio" />
        </StringsContext.Provider>
      </I18nProvider>,
    );
    expectNames('Mínimo Precio', 'Tope Precio');
  });

  test('the output is a range in the locale', () => {
    const formatOptions = { style: 'currency', currency: 'EUR', maximumFractionDigits: 0 };
    render(
      <I18nProvider locale="de-DE">
        <RangeSlider
          label="Preis"
          value={[20, 1800]}
          maxValue={2000}
          formatOptions={formatOptions}
        />
      </I18nProvider>,
    );
    expect(output()).toBe('20–1.800\u00a0€');
    expect(spoken()).toEqual(['20\u00a0€', '1.800\u00a0€']);
  });

  test('formatValue gives one text everywhere, shown as text', () => {
    render(<Slider label="Size" value={3} tooltip="always" formatValue={(n) => `<b>${n}</b>`} />);
    expect([output(), spoken()[0], part('slider-tooltip').textContent]).toEqual(
      Array(3).fill('<b>3</b>'),
    );
  });
});
