import * as D from 'detent-ui';
import { describe, expect, test } from 'vitest';
import { keys, mouse } from '../support/input';
import { formEntries, part, parts, render } from '../support/render';
import { at, listen, output, press, spoken, thumbs, values } from '../support/slider';

const dollars = { formatDivisor: 100, formatOptions: { style: 'currency', currency: 'USD' } };
const prices = { minValue: 1299, maxValue: 29277, step: 500, stepFrom: 0 };

async function type(text) {
  part('input').focus();
  part('input').select();
  await keys(`${text}{Enter}`);
}

describe('formatDivisor', () => {
  const cents = { ...dollars, maxValue: 5000, name: 'price' };
  const field = (slot) => (
    <>
      <D.SliderOutput />
      <D.NumberField slot={slot} />
    </>
  );

  test.each([
    [
      'Slider',
      <D.Slider key="" aria-label="Price" defaultValue={1299} {...cents}>
        {field('0')}
        <D.SliderThumb />
      </D.Slider>,
    ],
    [
      'Dial',
      <D.Dial key="" aria-label="Price" defaultValue={1299} {...cents}>
        {field('0')}
        <D.DialThumb />
      </D.Dial>,
    ],
    [
      'XYPad',
      <D.XYPad key="" aria-label="Price" defaultValue={{ x: 1299, y: 0 }} x={cents}>
        {field('x')}
        <D.XYPadThumb />
      </D.XYPad>,
    ],
    [
      'NumberScrubber',
      <D.NumberScrubber key="" label="Price" defaultValue={1299} step={1} {...cents} />,
    ],
  ])('a %s shows dollars and submits cents', async (name, ui) => {
    render(<form onSubmit={(event) => event.preventDefault()}>{ui}</form>);
    expect([part('input').value, formEntries()]).toEqual(['$12.99', [['price', '1299']]]);
    await type('19.99');
    await keys('{ArrowUp}');
    expect([part('input').value, formEntries()]).toEqual(['$20.00', [['price', '2000']]]);
    if (name !== 'NumberScrubber')
      expect([spoken()[0], output().slice(0, 6)]).toEqual(['$20.00', '$20.00']);
    await type('99');
    expect(formEntries()).toEqual([['price', '5000']]);
  });

  test('without a format, the text has the digits of a step', () => {
    render(
      <D.RangeSlider
        aria-label="Mass"
        maxValue={1e5}
        formatDivisor={1e4}
        defaultValue={[12345, 20000]}
      />,
    );
    expect(spoken()).toEqual(['1.2345', '2']);
  });
});

describe('stepFrom', () => {
  test('the stops are round, and both bounds are among them', async () => {
    const { on, ends } = listen();
    render(<D.RangeSlider aria-label="Price" {...prices} {...on} />);
    expect(values()).toEqual([1299, 29277]);
    await press(0, '{ArrowUp}{ArrowUp}{Home}');
    await press(1, '{ArrowDown}{ArrowDown}');
    await mouse.drag(thumbs()[1], at(100));
    expect(ends()).toEqual([
      [1500, 29277],
      [2000, 29277],
      [1299, 29277],
      [1299, 29000],
      [1299, 28500],
      [1299, 29277],
    ]);
  });

  test.each([
    [{ minValue: 0.13, maxValue: 0.42, step: 0.1, stepFrom: 0 }, [0.2, 0.3, 0.4, 0.42]],
    [{ minValue: -7, maxValue: 7, step: 5, stepFrom: 101 }, [-4, 1, 6, 7]],
    [{ minValue: 12, maxValue: 17, step: 10, stepFrom: 0 }, [17]],
  ])('%o steps through %j', async (props, expected) => {
    for (const Control of [D.Slider, D.NumberScrubber]) {
      const { on, ends } = listen();
      const { container, unmount } = render(
        <Control aria-label="Level" defaultValue={props.minValue} {...props} {...on} />,
      );
      container.querySelector('input').focus();
      await keys('{ArrowUp}'.repeat(5));
      expect(ends()).toEqual(expected);
      unmount();
    }
  });

  test('a linked field reaches a bound, and rounds to a stop', async () => {
    const { on, ends } = listen();
    render(
      <D.Slider aria-label="Price" {...prices} {...dollars} {...on}>
        <D.NumberField slot="0" />
      </D.Slider>,
    );
    await type('292.77');
    await keys('{ArrowDown}');
    await type('21');
    expect(ends()).toEqual([29277, 29000, 2000]);
  });
});

test.each(['Slider', 'Dial'])('fillOffset fills a %s, and its marks, from that value', (name) => {
  const Control = D[name];
  render(
    <Control
      aria-label="Pan"
      minValue={-50}
      maxValue={50}
      defaultValue={-25}
      fillOffset={0}
      marks={[-40, -10, 10]}
    />,
  );
  const style = getComputedStyle(part(`${name.toLowerCase()}-fill`));
  expect(['start', 'end'].map((end) => style.getPropertyValue(`--detent-fill-${end}`))).toEqual([
    '0.25',
    '0.5',
  ]);
  expect(parts('slider-mark').map((mark) => mark.hasAttribute('data-filled'))).toEqual([
    false,
    true,
    false,
  ]);
});
