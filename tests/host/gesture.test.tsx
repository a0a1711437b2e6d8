import * as D from 'detent-ui';
import { Activity, Suspense, use, useContext, useEffect } from 'react';
import * as Aria from 'react-aria-components';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { controls } from '../support/gallery';
import { centreOf, frame, keys, mouse, touch } from '../support/input';
import { part, render } from '../support/render';
import { at, inputs, listen, thumbs, values } from '../support/slider';

const never = new Promise(() => {});
const Wait = () => use(never);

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

test.each([
  [D.ButtonContext, <D.Button slot="increment" />, () => mouse.click(part('button'))],
  [
    D.NumberFieldContext,
    <D.NumberField slot="0" />,
    () => (part('input').focus(), keys('{ArrowUp}')),
  ],
  [
    D.SliderThumbContext,
    <D.SliderThumb slot="end" />,
    () => (inputs()[0].focus(), keys('{ArrowUp}')),
  ],
])('a context value survives a spread: %#', async (context, child, act) => {
  const Copy = ({ children }) => (
    <context.Provider value={{ ...useContext(context) }}>{children}</context.Provider>
  );
  const { on, changes } = listen();
  render(
    <D.Slider aria-label="Level" defaultValue={5} {...on}>
      <Copy>{child}</Copy>
    </D.Slider>,
  );
  await act();
  expect(changes()).toEqual([6]);
});

describe.each([
  ['Activity', (ui, isHidden) => <Activity mode={isHidden ? 'hidden' : 'visible'}>{ui}</Activity>],
  [
    'Suspense',
    (ui, isHidden) => (
      <Suspense>
        {ui}
        {isHidden && <Wait />}
      </Suspense>
    ),
  ],
])('hidden by %s', (_, hide) => {
  test.each(Object.entries({ mouse, touch }))('a drag by %s goes on', async (_, pointer) => {
    const { on, ends } = listen();
    const ui = (isHidden) => hide(<D.Slider aria-label="Level" {...on} />, isHidden);
    const { rerender } = render(ui(false));
    const [first, second, third] = [at(20), at(40), at(60)];
    await pointer.down(thumbs()[0]);
    await pointer.move(first);
    rerender(ui(true));
    await pointer.move(second);
    rerender(ui(false));
    await pointer.move(third);
    expect(thumbs()[0]).toHaveAttribute('data-dragging');
    await pointer.up();
    expect([values(), ends()]).toEqual([[60], [60]]);
  });

  test('nothing fires if it is then unmounted', async () => {
    const { on, ends } = listen();
    const ui = (isHidden) => hide(<D.Slider aria-label="Level" {...on} />, isHidden);
    const { rerender } = render(ui(false));
    await mouse.down(at(20));
    rerender(ui(true));
    rerender(null);
    await mouse.up();
    expect(ends()).toEqual([]);
  });

  test('neither hover nor focus sticks', async () => {
    const slider = (
      <D.Slider aria-label="Level" defaultValue={50}>
        <D.SliderTrack>
          <D.SliderFill />
          <D.SliderPreview />
          <D.SliderThumb />
        </D.SliderTrack>
      </D.Slider>
    );
    const { rerender } = render(hide(slider, false));
    await keys('{Tab}');
    await mouse.move(thumbs()[0]);
    rerender(hide(slider, true));
    await mouse.move({ x: 5, y: 5 });
    rerender(hide(slider, false));
    await frame();
    expect(document.querySelector('[data-hovered], [data-open]')).toBeNull();
    expect(thumbs()[0].hasAttribute('data-focused')).toBe(inputs()[0].matches(':focus'));
  });
});

test.each(Object.keys(controls))('%s shows focus that came before hydration', async (name) => {
  const Control = controls[name];
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(<Control />);
  await keys('{Tab}');
  inputs()[0].focus();
  const root = hydrateRoot(container, <Control />);
  onTestFinished(() => (root.unmount(), container.remove()));
  await expect.element(inputs()[0].parentElement).toHaveAttribute('data-focus-visible');
});

test("an effect may set the value through the slider's state", () => {
  const { on, ends } = listen();
  function Start() {
    const { setThumbValue } = useContext(D.SliderStateContext);
    useEffect(() => setThumbValue(0, 40), [setThumbValue]);
  }
  render(
    <D.Slider aria-label="Level" {...on}>
      <Start />
    </D.Slider>,
  );
  expect(ends()).toEqual([40]);
});

/** What a browser's page translation does to each text node. */
function translate(root) {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const nodes = [];
  while (walker.nextNode()) nodes.push(walker.currentNode);
  for (const node of nodes) {
    node.replaceWith(Object.assign(document.createElement('font'), { textContent: node.data }));
  }
}

test.each([
  ['a button', (text) => <D.Button>{text}</D.Button>],
  ['a button of several strings', (text) => <D.Button>Say {text}</D.Button>],
  ['a button of render props', (text) => <D.Button>{() => text}</D.Button>],
  [
    'a button with an icon',
    (text) => (
      <D.Button>
        <svg /> {text}
      </D.Button>
    ),
  ],
  ['a label', (text) => <D.Label>Say {text}</D.Label>],
  ['an output', (text) => <D.Slider aria-label="A" formatValue={() => text} tooltip="always" />],
  ['a mark', (text) => <D.Slider aria-label="A" marks={[{ value: 5, label: text }]} />],
  ['a layer', (text) => <D.CompareSlider before={text} beforeLabel={text} />],
  [
    'a thumb',
    (text) => (
      <D.Slider aria-label="A">
        <D.SliderThumb>{text}</D.SliderThumb>
      </D.Slider>
    ),
  ],
])('after page translation, %s still shows its new text', (_, ui) => {
  const { container, rerender } = render(ui('old'));
  translate(container);
  rerender(ui('new'));
  expect(container.textContent).toContain('new');
  expect(container.textContent).not.toContain('old');
});
