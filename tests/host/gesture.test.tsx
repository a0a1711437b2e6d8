import * as D from 'detent-ui';
import * as Aria from 'react-aria-components';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { controls } from '../support/gallery';
import { centreOf, fingers, frame, keys, mouse, touch } from '../support/input';
import { part, render } from '../support/render';
import { at, inputs, thumbs, values } from '../support/slider';

describe.each(Object.entries({ mouse, touch }))('with a %s', (_, pointer) => {
  test.each(Object.keys(controls))('a gesture on %s selects no row', async (name) => {
    const Control = controls[name];
    const [onSelectionChange, onChange] = [vi.fn(), vi.fn()];
    render(
      <Aria.Table aria-label="Rows" selectionMode="multiple" {...{ onSelectionChange }}>
        <Aria.TableHeader>
          <Aria.Column isRowHeader>Name</Aria.Column>
          <Aria.Column style={{ width: 350 }}>Value</Aria.Column>
        </Aria.TableHeader>
        <Aria.TableBody>
          <Aria.Row id="a">
            <Aria.Cell>A</Aria.Cell>
            <Aria.Cell textValue="Value">
              <Control onChange={onChange} isScrollable={false} />
            </Aria.Cell>
          </Aria.Row>
        </Aria.TableBody>
      </Aria.Table>,
    );
    const thumb = inputs()[0];
    await pointer.drag(thumb, centreOf(thumb, 30));
    await pointer.click(centreOf(thumb, -25));
    expect(onChange).toHaveBeenCalled();
    expect(onSelectionChange).not.toHaveBeenCalled();
    await pointer.click(document.querySelector('td'));
    await expect.poll(() => onSelectionChange).toHaveBeenCalledOnce();
  });

  test("a gesture reaches the slider's own handlers and the document, and no ancestor", async () => {
    const heard = [];
    const hear = (who, types) =>
      Object.fromEntries(types.map((type) => [`on${type}`, () => heard.push(`${who} ${type}`)]));
    const onDocument = () => heard.push('document');
    document.addEventListener('pointerdown', onDocument);
    onTestFinished(() => document.removeEventListener('pointerdown', onDocument));
    const types = 'PointerDown PointerUp MouseDown TouchStart TouchMove Click DragStart'.split(' ');
    render(
      <a href="#followed" draggable {...hear('ancestor', types)}>
        <D.Slider aria-label="Level" {...hear('slider', ['PointerDown'])} />
      </a>,
    );
    await pointer.drag(thumbs()[0], at(20), at(40));
    await pointer.click(at(70));
    await frame();
    expect(values()).toEqual([70]);
    expect(heard).toEqual(['slider PointerDown', 'document', 'slider PointerDown', 'document']);
    expect(location.hash).toBe('');
  });

  test('a press on a slider closes a popover that is open elsewhere', async () => {
    render(
      <>
        <D.Slider aria-label="Level" />
        <div popover="auto">Open</div>
      </>,
    );
    document.querySelector('[popover]').showPopover();
    await pointer.click(at(70));
    expect([values(), document.querySelector(':popover-open')]).toEqual([[70], null]);
  });
});

test.each(Object.entries({ mouse, touch }))(
  "a control's button, pressed by %s, follows no link around it",
  async (_, pointer) => {
    const onChange = vi.fn();
    render(
      <a href="#followed">
        <D.VolumeSlider defaultValue={0.5} onMutedChange={onChange} />
        <D.Slider aria-label="Level" onChange={onChange}>
          <D.Button slot="increment" />
        </D.Slider>
      </a>,
    );
    for (const [index, button] of document.querySelectorAll('button').entries()) {
      await pointer.click(button);
      await expect.poll(() => onChange.mock.calls.length).toBeGreaterThan(index);
    }
    expect(location.hash).toBe('');
  },
);

test("a claim ends with its gesture, so React Aria's slider can be dragged over ours", async () => {
  const onChange = vi.fn();
  render(
    <>
      <Aria.Slider aria-label="Theirs" defaultValue={0} onChange={onChange}>
        <Aria.SliderTrack style={{ height: 20 }}>
          <Aria.SliderThumb data-theirs style={{ width: 20, height: 20 }} />
        </Aria.SliderTrack>
      </Aria.Slider>
      <D.Slider aria-label="Ours" />
    </>,
  );
  await mouse.click(at(20));
  await mouse.drag(document.querySelector('[data-theirs]'), at(30), at(50));
  expect([onChange.mock.lastCall, values()]).toEqual([[50], [20]]);
});

test('a second finger is heard while the first holds a thumb', async () => {
  const onTouchMove = vi.fn();
  render(
    <>
      <D.Slider aria-label="Level" />
      <p style={{ height: 100, touchAction: 'none' }} onTouchMove={onTouchMove} />
    </>,
  );
  const other = document.querySelector('p');
  await fingers('touchStart', { 0: at(0) });
  await fingers('touchStart', { 0: at(0), 1: centreOf(other) });
  await fingers('touchMove', { 0: at(50), 1: centreOf(other, 50) });
  expect([onTouchMove.mock.calls.length, values()]).toEqual([1, [50]]);
});

const inTrack = (child) => (
  <D.Slider aria-label="Level" defaultValue={50}>
    <D.SliderTrack>{child}</D.SliderTrack>
  </D.Slider>
);

describe.each(Object.entries({ mouse, touch }))('pressed by %s', (_, pointer) => {
  test.each([
    ['a thumb', (button) => inTrack(<D.SliderThumb>{button}</D.SliderThumb>)],
    [
      'a pad',
      (button) => (
        <D.XYPad aria-label="Point" defaultValue={{ x: 50, y: 50 }}>
          <D.XYPadArea>
            {button}
            <D.XYPadThumb />
          </D.XYPadArea>
        </D.XYPad>
      ),
    ],
    ['a layer', (button) => <D.CompareSlider before={<div>{button}</div>} aspectRatio={4} />],
  ])('a button in %s submits its form, and a drag from it moves the value', async (_, ui) => {
    const onSubmit = vi.fn((event) => event.preventDefault());
    render(<form onSubmit={onSubmit}>{ui(<button>Go</button>)}</form>);
    const button = document.querySelector('button');
    await pointer.click(button);
    await expect.poll(() => onSubmit).toHaveBeenCalledOnce();
    expect(inputs()[0].valueAsNumber).toBe(50);
    await pointer.drag(button, centreOf(button, 60));
    expect(inputs()[0].valueAsNumber).not.toBe(50);
    expect(onSubmit).toHaveBeenCalledOnce();
  });
});

test('a pressed mark that unmounts leaves the drag going', async () => {
  const ui = (hasMark) =>
    inTrack(
      <>
        {hasMark && <D.SliderMark value={10} />}
        <D.SliderThumb />
      </>,
    );
  const { rerender } = render(ui(true));
  await mouse.down(part('slider-mark'));
  rerender(ui(false));
  await mouse.move(at(30));
  await mouse.up();
  expect(values()).toEqual([30]);
});

test('a field in a thumb takes the focus and the keys', async () => {
  render(
    inTrack(
      <D.SliderThumb>
        <input aria-label="Note" size={2} />
      </D.SliderThumb>,
    ),
  );
  const field = document.querySelector('[aria-label=Note]');
  await mouse.click(field);
  await keys('hi');
  expect([field.value, values()]).toEqual(['hi', [50]]);
});
