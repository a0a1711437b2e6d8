import * as D from 'detent-ui';
import { expect, test } from 'vitest';
import { centreOf, fingers, frame, keys, mouse, SHIFT, touch } from '../../support/input';
import { box, formEntries, part, render } from '../../support/render';
import { inputs, listen, nudge, output, press, spoken, thumbs } from '../../support/slider';

/** The point of the screen that is so many percent from the area's left and from its bottom. */
function at(x, y) {
  const { left, bottom, width, height } = box(part('xy-pad-area'));
  return { x: left + (width * x) / 100, y: bottom - (height * y) / 100 };
}

function mount(props?, outer?) {
  const heard = listen();
  render(
    <form onSubmit={(event) => event.preventDefault()} {...outer}>
      <D.XYPad label="Focus" defaultValue={{ x: 30, y: 60 }} {...heard.on} {...props} />
      <button type="button">After</button>
    </form>,
  );
  return heard;
}

test.each(Object.entries({ mouse, touch }))(
  'a %s moves both values, as far as the edges',
  async (_, pointer) => {
    const { ends } = mount();
    await pointer.click(at(80, 20));
    await pointer.drag(at(20, 20), at(20, 70));
    await pointer.drag(thumbs()[0], at(110, 40));
    expect(ends()).toEqual([
      { x: 80, y: 20 },
      { x: 20, y: 70 },
      { x: 100, y: 40 },
    ]);
    expect(centreOf(thumbs()[0]).y).toBeCloseTo(at(100, 40).y, 0);
  },
);

test('each axis has its own bounds, steps, scale, name and format', async () => {
  mount({
    x: { minValue: 10, maxValue: 1000, step: 10, scale: 'log', label: 'Cutoff', name: 'hz' },
    y: { maxValue: 1, step: 0.25, name: 'q', formatOptions: { style: 'percent' } },
  });
  await mouse.click(at(50, 70));
  expect([formEntries().join(), spoken(), output()]).toEqual([
    'hz,100,q,0.75',
    ['100', '75%'],
    '100, 75%',
  ]);
  expect(inputs()[0]).toHaveAccessibleName('Cutoff Focus');
  expect(inputs()[1]).toHaveAccessibleName('Vertical Focus');
  expect(inputs().map((input) => input.ariaOrientation)).toEqual(['horizontal', 'vertical']);
});

test.each([
  ['{ArrowRight}', 31, 60, 0],
  ['{ArrowLeft}', 29, 60, 0],
  ['{ArrowUp}', 30, 61, 1],
  ['{Shift>}{ArrowDown}{/Shift}', 30, 50, 1],
  ['{PageUp}', 30, 70, 1],
  ['{Home}', 0, 60, 0],
  ['{End}', 100, 60, 0],
])('%s gives %d, %d, with focus on the axis that moved', async (key, x, y, focused) => {
  const { ends } = mount();
  await press(1 - focused, key);
  expect(ends()).toEqual([{ x, y }]);
  expect(inputs()[focused]).toHaveFocus();
  expect(thumbs()[0]).toHaveAttribute('data-focus-visible');
});

test('is one tab stop, whichever axis has focus', async () => {
  mount();
  const after = document.querySelector('button');
  await press(0, '{Tab}');
  expect(after).toHaveFocus();
  await keys('{Shift>}{Tab}{/Shift}{ArrowUp}{Tab}');
  expect(after).toHaveFocus();
  await keys('{Shift>}{Tab}{/Shift}{ArrowUp}{Shift>}{Tab}{/Shift}');
  expect(inputs()).not.toContain(document.activeElement);
});

test('a touch screen reader adjusts each axis', async () => {
  const { ends } = mount();
  await nudge(inputs()[1]);
  await nudge(inputs()[0], -1);
  expect(ends()).toEqual([
    { x: 30, y: 61 },
    { x: 29, y: 61 },
  ]);
});

test('does not mirror in right-to-left', async () => {
  const { ends } = mount({}, { dir: 'rtl' });
  await mouse.click(at(80, 20));
  await keys('{ArrowRight}');
  expect(ends().at(-1)).toEqual({ x: 81, y: 20 });
  expect(centreOf(thumbs()[0]).x).toBeCloseTo(at(81, 20).x, 0);
});

test('pointers and arrows turn with an ancestor', async () => {
  const { ends } = mount({}, { style: { rotate: '90deg', width: 240 } });
  await mouse.click(at(80, 30));
  await keys('{ArrowRight}{ArrowDown}');
  expect(ends()).toEqual([
    { x: 70, y: 80 },
    { x: 70, y: 81 },
    { x: 71, y: 81 },
  ]);
});

test('Shift makes a drag fine, both axes count as dragged, and Escape takes it back', async () => {
  let dragged;
  const className = ({ state }) => ((dragged = [0, 1].map(state.isThumbDragging)), '');
  mount({ className });
  await mouse.down(thumbs()[0]);
  await mouse.move(at(80, 30), SHIFT);
  expect([spoken(), dragged]).toEqual([
    ['35', '57'],
    [true, true],
  ]);
  await keys('{Escape}');
  expect(spoken()).toEqual(['30', '60']);
});

test('a second finger does nothing', async () => {
  const { ends } = mount();
  await fingers('touchStart', { 0: at(70, 20) });
  await fingers('touchStart', { 0: at(70, 20), 1: at(10, 90) });
  await fingers('touchMove', { 0: at(70, 20), 1: at(10, 70) });
  await fingers('touchMove', { 0: at(90, 20), 1: at(10, 70) });
  await fingers('touchEnd', {});
  expect(ends()).toEqual([{ x: 90, y: 20 }]);
});

test('is empty until it is answered, and again after a reset', async () => {
  const { changes } = mount({
    defaultValue: null,
    isRequired: true,
    x: { name: 'x' },
    y: { name: 'y' },
  });
  const form = document.querySelector('form');
  expect([output(), formEntries().join(), form.matches(':invalid')]).toEqual([
    'Not set',
    'x,,y,',
    true,
  ]);
  await press(0, '{ArrowUp}');
  expect(formEntries().join()).toBe('x,0,y,1');
  form.reset();
  await frame();
  expect(changes()).toEqual([{ x: 0, y: 1 }, null]);
});

test.each([
  [{ value: { x: '20', y: 140 } }, ['20', '100'], 0],
  [{ value: { x: NaN } }, ['0', '0'], 0],
  [{ x: null, y: { maxValue: null, step: null } }, ['30', '60'], 0],
  [{ y: { maxValue: NaN } }, ['30', '0'], 0],
  [{ value: [20, 80] }, ['0', '0'], 1],
])('repairs %j and says nothing', (props, expected, warnings) => {
  const { changes } = mount(props);
  expect([spoken(), changes(), takeConsole().length]).toEqual([expected, [], warnings]);
});

test('a field can be bound to an axis', async () => {
  const { ends } = mount({
    children: [<D.XYPadThumb key="t" />, <D.NumberField key="f" slot="y" />],
  });
  part('input').select();
  await keys('75{Enter}');
  expect(ends()).toEqual([{ x: 30, y: 75 }]);
});

test.each(['x', 'y'])('is inert while the bounds of %s are missing', async (axis) => {
  const { changes } = mount({ [axis]: { maxValue: NaN } });
  await mouse.click(part('xy-pad-area'));
  await press(0, '{ArrowRight}{ArrowUp}');
  expect(changes()).toEqual([]);
});

test("a thumb's name, description and key handler go to both inputs", async () => {
  const heard = [];
  render(
    <D.XYPad aria-label="Focus">
      <p id="hint">Drag it</p>
      <D.XYPadArea>
        <D.XYPadThumb
          aria-label="Point"
          aria-describedby="hint"
          onKeyDown={({ key }) => heard.push(key)}
        />
      </D.XYPadArea>
    </D.XYPad>,
  );
  await press(0, '{ArrowUp}{ArrowRight}');
  expect(heard).toEqual(['ArrowUp', 'ArrowRight']);
  expect(inputs()[1]).toHaveAccessibleName('Point Vertical Focus');
  expect(inputs()[1]).toHaveAccessibleDescription('Drag it');
  expect(thumbs()[0]).not.toHaveAttribute('aria-label');
});
