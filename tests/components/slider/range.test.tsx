import { Button, RangeSlider, SliderThumb, SliderTrack } from 'detent-ui';
import { describe, expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { keys, mouse, touch } from '../../support/input';
import { render } from '../../support/render';
import { at, inputs, listen, nudge, press, spoken, thumbs, values } from '../../support/slider';

describe.each([
  ['stop', [40, 40], 0],
  ['push', [60, 60], 0],
  ['swap', [40, 60], 1],
])('collision="%s"', (collision, expected, focused) => {
  test.each([
    ['pointer', () => mouse.drag(thumbs()[0], at(45), at(60))],
    ['a held key', () => press(0, '{PageUp>4/}')],
  ])(`from [20, 40] by %s gives [${expected}]`, async (_, act) => {
    const { on, ends } = listen();
    render(<RangeSlider label="Price" defaultValue={[20, 40]} collision={collision} {...on} />);
    await act();
    expect([values(), ends()]).toEqual([expected, [expected]]);
    expect(inputs()[focused]).toHaveFocus();
  });
});

test('a screen reader can push and swap too', async () => {
  const { rerender } = render(
    <RangeSlider label="Price" defaultValue={[40, 40]} collision="push" />,
  );
  await nudge(inputs()[0]);
  expect(values()).toEqual([41, 41]);
  rerender(<RangeSlider label="Price" collision="swap" />);
  await nudge(inputs()[0]);
  expect(values()).toEqual([41, 42]);
});

test('distances hold, and are the ARIA bounds', async () => {
  render(<RangeSlider label="Price" defaultValue={[40, 60]} minDistance={10} maxDistance={30} />);
  expect(inputs().map(({ min, max }) => [+min, +max])).toEqual([
    [30, 50],
    [50, 70],
  ]);
  await mouse.drag(thumbs()[1], at(100));
  await press(0, '{End}');
  expect(values()).toEqual([60, 70]);
});

test('a disabled thumb is never grabbed, focused or pushed', async () => {
  render(
    <RangeSlider aria-label="Price" defaultValue={[20, 60]} collision="push">
      <SliderTrack>
        <SliderThumb slot="start" />
        <SliderThumb slot="end" isDisabled />
      </SliderTrack>
    </RangeSlider>,
  );
  await mouse.drag(thumbs()[1], at(90));
  expect(values()).toEqual([20, 60]);
  await mouse.drag(thumbs()[0], at(90));
  expect(values()).toEqual([60, 60]);
  await mouse.drag(at(60), at(30));
  expect(values()).toEqual([30, 60]);
  expect(inputs()[1]).toBeDisabled();
});

describe('allowsRangeDrag', () => {
  const range = (props?) => (
    <RangeSlider label="Shift" defaultValue={[20, 50]} allowsRangeDrag {...props} />
  );

  test.each(Object.entries({ mouse, touch }))(
    'a %s slides the span and keeps its width',
    async (_, pointer) => {
      const { on, changes, ends } = listen();
      render(range(on));
      await pointer.drag(at(35), at(100), at(55));
      expect(changes()).toContainEqual([70, 100]);
      expect(ends()).toEqual([[40, 70]]);
    },
  );

  test('it works inverted and vertical', async () => {
    render(range({ orientation: 'vertical', isInverted: true, step: 5 }));
    await mouse.drag(at(65), at(45));
    expect(values()).toEqual([40, 70]);
  });

  test('a click on the span still moves the nearest thumb', async () => {
    render(range());
    await mouse.click(at(40));
    expect(values()).toEqual([20, 40]);
  });

  test('the span is a tab stop for keys and screen readers', async () => {
    render(range());
    await keys('{Tab}{Tab}{Tab}{ArrowRight}');
    expect(document.activeElement).toHaveAccessibleName('Range Shift');
    await nudge(document.activeElement);
    expect(spoken()).toEqual(['22', '52', '22–52']);
    await keys('{End}');
    expect(values()).toEqual([70, 100]);
  });
});

describe('allowsThumbEditing', () => {
  const editable = (props?) => (
    <RangeSlider
      label="Stops"
      defaultValue={[20, 80]}
      allowsThumbEditing
      maxThumbs={3}
      {...props}
    />
  );

  test('a press adds a thumb and drags it, until there are maxThumbs', async () => {
    const { on, ends } = listen();
    render(editable(on));
    await mouse.drag(at(50), at(60));
    expect(inputs()[1]).toHaveFocus();
    await mouse.click(at(95));
    expect(ends()).toEqual([
      [20, 60, 80],
      [20, 60, 95],
    ]);
  });

  test('dragging a thumb away removes it, until there are minThumbs', async () => {
    const { on, ends } = listen();
    render(editable({ defaultValue: [20, 50, 80], ...on }));
    await mouse.down(thumbs()[2]);
    await mouse.move(at(80, 90));
    expect(thumbs()[2]).toHaveAttribute('data-removing');
    await mouse.up();
    expect(inputs()[1]).toHaveFocus();
    await mouse.drag(thumbs()[0], at(20, 90));
    expect(ends()).toEqual([[20, 50]]);
  });

  test('Escape takes back an added thumb', async () => {
    render(editable());
    await mouse.down(at(50));
    await keys('{Escape}');
    expect(values()).toEqual([20, 80]);
  });

  test('Enter adds and Delete removes, and focus follows', async () => {
    render(editable());
    await press(0, '{Enter}{Enter}{ArrowRight}');
    expect(values()).toEqual([20, 51, 80]);
    await keys('{Delete}{Delete}{ArrowLeft}');
    expect(values()).toEqual([20, 79]);
  });

  test('buttons add and remove', async () => {
    const { on, ends } = listen();
    render(
      editable({
        ...on,
        children: (
          <>
            <Button slot="add" />
            <Button slot="remove" />
          </>
        ),
      }),
    );
    await page.getByRole('button', { name: 'Add value' }).click();
    await page.getByRole('button', { name: 'Remove value' }).click();
    expect(ends()).toEqual([
      [20, 50, 80],
      [20, 80],
    ]);
  });
});
