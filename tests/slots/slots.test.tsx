import {
  Button,
  ButtonContext,
  ClearProvider,
  DEFAULT_SLOT,
  InputContext,
  Label,
  LabelContext,
  mergeProps,
  MergeProvider,
  NumberField,
  RangeSlider,
  Slider,
  SliderOutputContext,
  SliderThumb,
  SliderThumbContext,
  SliderTrack,
  Text,
} from 'detent-ui';
import { createContext, createRef, useContext } from 'react';
import * as Aria from 'react-aria-components';
import { expect, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { part, parts, render, renderError } from '../support/render';
import { inputs, thumbs } from '../support/slider';

const nest = (context, values, ui) =>
  values.reduceRight(
    (inner, value) => <MergeProvider values={[[context, value]]}>{inner}</MergeProvider>,
    ui,
  );
const userClasses = (element) =>
  [...element.classList].filter((name) => !name.startsWith('detent-'));

test('a provider reaches one thumb of a prebuilt slider, and beats its defaults', () => {
  render(
    nest(
      SliderThumbContext,
      [{ slots: { end: { className: 'ring', 'aria-label': 'Cap' } } }],
      <RangeSlider label="Price" />,
    ),
  );
  expect(thumbs().map(userClasses)).toEqual([[], ['ring']]);
  expect(inputs()[1]).toHaveAccessibleName('Cap Price');
});

test.each([
  ['our', Button],
  ["React Aria's", Aria.Button],
])('a class merges into the remove slot of a Tag, for %s button', async (_, Remove) => {
  const onRemove = vi.fn();
  const ref = createRef();
  render(
    <Aria.TagGroup aria-label="Fruit" onRemove={onRemove}>
      <Aria.TagList>
        <Aria.Tag id="fig" textValue="Fig">
          Fig
          {nest(
            Aria.ButtonContext,
            [{ slots: { remove: { className: 'extra', ref } } }],
            <Remove slot="remove">×</Remove>,
          )}
        </Aria.Tag>
      </Aria.TagList>
    </Aria.TagGroup>,
  );
  const button = page.getByRole('button', { name: /^Remove/ });
  expect(button.element()).toHaveClass('extra');
  expect(ref.current).toBe(button.element());
  await button.click();
  expect(onRemove).toHaveBeenCalledExactlyOnceWith(new Set(['fig']));
});

test('strings and functions apply three levels deep, and the innermost wins', () => {
  const layers = [
    { className: 'a', style: { top: 1, left: 1, right: 1 } },
    { className: ({ isDisabled }) => `b-${isDisabled}`, style: () => ({ top: 2, left: 2 }) },
    { className: 'c', style: { top: 3 } },
  ];
  render(
    nest(
      ButtonContext,
      layers,
      <Button className={() => 'd'} style={({ defaultStyle }) => ({ bottom: defaultStyle.top })} />,
    ),
  );
  const { top, left, right, bottom } = part('button').style;
  expect(userClasses(part('button'))).toEqual(['a', 'b-false', 'c', 'd']);
  expect([top, left, right, bottom]).toEqual(['3px', '2px', '1px', '3px']);
});

test.each([
  [
    'plain over slotted',
    [{ slots: { a: { className: 'named' } } }, { className: 'plain' }],
    ['named', 'plain'],
  ],
  [
    'slotted over plain',
    [{ className: 'plain' }, { slots: { a: { className: 'named' } } }],
    ['plain', 'named'],
  ],
  [
    'both in one value',
    [{ className: 'plain', slots: { a: { className: 'named' } } }],
    ['plain', 'named'],
  ],
])('%s: both apply, once, and an unslotted sibling gets the plain', (_, layers, expected) => {
  const later = { slots: { b: { className: 'later' } } };
  render(
    nest(
      ButtonContext,
      [...layers, later],
      <>
        <Button slot="a" />
        <Button />
        <Button slot="b" />
      </>,
    ),
  );
  expect(parts('button').map(userClasses)).toEqual([expected, ['plain'], ['plain', 'later']]);
});

test('the default slot survives a merge, and reaches only unslotted parts', () => {
  const layers = [{ slots: { [DEFAULT_SLOT]: { className: 'default' } } }, { slots: { a: {} } }];
  render(
    nest(
      ButtonContext,
      layers,
      <>
        <Button />
        <Button slot="a" />
      </>,
    ),
  );
  expect(parts('button').map(userClasses)).toEqual([['default'], []]);
});

test('a wrong slot name gets an error that lists the valid ones', () => {
  const ui = nest(ButtonContext, [{ slots: { a: {} } }, { slots: { b: {} } }], <Button slot="c" />);
  expect(renderError(ui)).toBe('Invalid slot "c". Valid slot names are "a" and "b".');
});

test('handlers chain outer first, and the later defined value wins', async () => {
  const calls = [];
  const layer = (name, props?) => ({ onPress: () => calls.push(name), ...props });
  const layers = [
    layer('outer', { size: 'lg', color: 'red' }),
    layer('inner', { size: undefined, color: 'blue' }),
  ];
  render(nest(ButtonContext, layers, <Button {...layer('local')}>Go</Button>));
  await page.getByRole('button').click();
  expect(calls).toEqual(['outer', 'inner', 'local']);
  expect(part('button')).toHaveClass('detent-size-lg', 'detent-color-blue');
});

test('ClearProvider stops only the contexts that it is given', () => {
  render(
    <MergeProvider
      values={[
        [LabelContext, { className: 'x' }],
        [SliderOutputContext, { className: 'y' }],
      ]}
    >
      <ClearProvider values={[LabelContext]}>
        <Slider label="Volume" />
      </ClearProvider>
    </MergeProvider>,
  );
  expect([part('label'), part('slider-output')].map(userClasses)).toEqual([[], ['y']]);
});

test('a merged value keeps its identity while its inputs do, in a list of any length', () => {
  const contexts = Array.from({ length: 30 }, () => createContext({ a: 1 }));
  const value = { b: 2 };
  const seen = new Set();
  const Probe = () => void seen.add(useContext(contexts[29]));
  const ui = () => (
    <MergeProvider values={contexts.map((context) => [context, value])}>
      <Probe />
    </MergeProvider>
  );
  render(ui()).rerender(ui());
  expect([...seen]).toEqual([{ a: 1, b: 2 }]);
});

test('overrides reach the parts of a field that React Aria wires', () => {
  render(
    <MergeProvider
      values={[
        [InputContext, { className: 'wide' }],
        [LabelContext, { className: 'bold' }],
        [ButtonContext, { slots: { increment: { className: 'up' } } }],
      ]}
    >
      <NumberField label="Copies" defaultValue={2} />
    </MergeProvider>,
  );
  expect([part('input'), part('label'), ...parts('button')].map(userClasses)).toEqual([
    ['wide'],
    ['bold'],
    [],
    ['up'],
  ]);
  expect(part('input')).toHaveAccessibleName('Copies');
});

test("a slider inside another field keeps its own label, and leaves the field's", () => {
  render(
    <Aria.CheckboxGroup>
      <Label>Sound</Label>
      <Slider label="Volume" />
    </Aria.CheckboxGroup>,
  );
  expect(inputs()[0]).toHaveAccessibleName('Volume');
  expect(document.querySelector('.react-aria-CheckboxGroup')).toHaveAccessibleName('Sound');
});

test('parts whose refs change at every render still name and describe their slider', async () => {
  const ui = (hasHelp) => (
    <Slider defaultValue={30}>
      {() => (
        <>
          <Label ref={() => {}}>Volume</Label>
          <SliderTrack>
            <SliderThumb />
          </SliderTrack>
          {hasHelp && (
            <Text slot="description" ref={() => {}}>
              Per room
            </Text>
          )}
        </>
      )}
    </Slider>
  );
  const { rerender } = render(ui(true));
  const input = page.getByRole('slider', { name: 'Volume' });
  await expect.element(input).toHaveAccessibleDescription('Per room');
  rerender(ui(false));
  await expect.element(input).not.toHaveAttribute('aria-describedby');
});

test('a new value for one part renders no other part again', () => {
  const className = vi.fn();
  const label = [LabelContext, { className }];
  const ui = () => (
    <MergeProvider values={[label, [SliderThumbContext, { title: 'Thumb' }]]}>
      <Slider label="Volume" />
    </MergeProvider>
  );
  const { rerender } = render(ui());
  expect(className).toHaveBeenCalled();
  className.mockClear();
  rerender(ui());
  expect(className).not.toHaveBeenCalled();
});

test('mergeProps skips missing layers and gives every ref the element', () => {
  const [object, callback] = [createRef(), vi.fn()];
  render(
    <div {...mergeProps({ ref: object, id: 'a' }, null, { ref: callback, id: 'b' }, undefined)} />,
  );
  expect(object.current.id).toBe('b');
  expect(callback).toHaveBeenLastCalledWith(object.current);
});
