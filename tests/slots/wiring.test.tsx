import * as D from 'detent-ui';
import * as Aria from 'react-aria-components';
import { describe, expect, test, vi } from 'vitest';
import { useContext } from 'react';
import { keys, mouse } from '../support/input';
import { part, render } from '../support/render';
import { inputs, listen, press, values } from '../support/slider';
import { button, mountRegion, rest } from '../support/toast';

const input = () => document.querySelector('input');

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

test("a ClearProvider keeps a SearchField's clearing from the mute button", async () => {
  render(
    <Aria.SearchField aria-label="Find" defaultValue="Song">
      <Aria.Input />
      <D.ClearProvider values={[D.ButtonContext]}>
        <D.VolumeSlider />
      </D.ClearProvider>
    </Aria.SearchField>,
  );
  await mouse.click(part('button'));
  expect(part('volume-slider')).toHaveAttribute('data-muted');
  expect(input()).toHaveValue('Song');
});

describe.each(
  Object.entries({
    SearchField: (toast) => (
      <Aria.SearchField aria-label="Find" defaultValue="Song">
        <Aria.Input />
        {toast}
      </Aria.SearchField>
    ),
    Select: (toast) => (
      <Aria.Select aria-label="Pick">
        <Aria.Button>Open</Aria.Button>
        <Aria.Popover>
          <Aria.ListBox>
            <Aria.ListBoxItem>One</Aria.ListBoxItem>
          </Aria.ListBox>
        </Aria.Popover>
        {toast}
      </Aria.Select>
    ),
    DateRangePicker: (toast) => (
      <D.DateRangePicker aria-label="Stay">
        {({ defaultChildren }) => (
          <>
            {defaultChildren}
            {toast}
          </>
        )}
      </D.DateRangePicker>
    ),
  }),
)('inside a %s', (_, parent) => {
  const expectUntouched = () => {
    expect(document.querySelector('[aria-expanded=true]')).toBeNull();
    expect(document.querySelector('[type=search]')?.value ?? 'Song').toBe('Song');
  };

  test("a toast's buttons are its own, and take an override", async () => {
    const onAction = vi.fn();
    mountRegion(
      {},
      parent(
        <D.MergeProvider values={[[D.ButtonContext, { className: 'mine' }]]}>
          <D.Toast title="Deleted" defaultOpen action={{ label: 'Undo', onAction }} />
        </D.MergeProvider>,
      ),
    );
    await rest();
    expect(button('Close')).toHaveClass('mine');
    await mouse.click(button('Undo'));
    expect(onAction).toHaveBeenCalledOnce();
    expectUntouched();
  });

  test("a mute button is the volume's", async () => {
    render(parent(<D.VolumeSlider />));
    await mouse.click(button('Mute'));
    expect(part('volume-slider')).toHaveAttribute('data-muted');
    expectUntouched();
  });
});

test.each(['label', 'description', 'errorMessage'])(
  "a button in a picker's %s is not its trigger",
  async (prop) => {
    render(
      <D.MergeProvider values={[[D.ButtonContext, { className: 'mine' }]]}>
        <D.DateRangePicker aria-label="Stay" isInvalid {...{ [prop]: <D.Button>Help</D.Button> }} />
      </D.MergeProvider>,
    );
    expect(button('Help')).toHaveClass('mine');
    await mouse.click(button('Help'));
    expect(part('popover')).toBeNull();
  },
);

test.each([
  ['a carousel', (close) => <D.Carousel aria-label="Photos">{close}</D.Carousel>],
  ['a toast trigger', (close) => <D.ToastTrigger>{close}</D.ToastTrigger>],
])("a dialog's close button works inside %s", async (_, wrap) => {
  const onOpenChange = vi.fn();
  render(
    <Aria.Modal isOpen onOpenChange={onOpenChange}>
      <Aria.Dialog aria-label="Gallery">{wrap(<D.Button slot="close">Done</D.Button>)}</Aria.Dialog>
    </Aria.Modal>,
  );
  button('Done').click();
  expect(onOpenChange.mock.calls).toEqual([[false]]);
});

test('a plain provider still overrides the parts of a prebuilt component', async () => {
  const onPress = vi.fn();
  render(
    <D.ButtonContext.Provider value={{ slots: { mute: { onPress } } }}>
      <D.VolumeSlider />
    </D.ButtonContext.Provider>,
  );
  await mouse.click(button('Mute'));
  expect(onPress).toHaveBeenCalledOnce();
});

test("a named slot reaches the arrows in a picker's popover, and not a user's own content", async () => {
  render(
    <D.MergeProvider values={[[D.ButtonContext, { slots: { next: { className: 'mine' } } }]]}>
      <D.DateRangePicker label="Stay" defaultOpen />
      <D.CompareSlider before={<D.Button slot="next">Mine</D.Button>} />
    </D.MergeProvider>,
  );
  await rest();
  expect([...document.querySelectorAll('.mine')]).toEqual([
    part('popover').querySelector('[slot=next]'),
  ]);
});

test('a provider that holds the value saves on release, as does the only handler', async () => {
  const never = () => new Promise(() => {});
  render(
    <>
      <D.MergeProvider
        values={[
          [D.SliderContext, { value: 20, onChangeEnd: never }],
          [D.SliderContext, { onChange() {} }],
        ]}
      >
        <D.Slider aria-label="One" />
      </D.MergeProvider>
      <D.MergeProvider values={[[D.SliderContext, { onChangeEnd: never }]]}>
        <D.Slider aria-label="Two" value={20} />
      </D.MergeProvider>
    </>,
  );
  await press(0, '{ArrowUp}');
  await press(1, '{ArrowUp}');
  expect(values()).toEqual([21, 21]);
});
