import {
  Button,
  Label,
  NumberField,
  RangeSlider,
  Slider,
  SliderOutput,
  SliderThumb,
  SliderTrack,
  Text,
} from 'detent-ui';
import * as Aria from 'react-aria-components';
import { describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { frame, keys, mouse } from '../../support/input';
import { formEntries, part, render } from '../../support/render';
import { at, inputs, listen, output, press, thumbs, values } from '../../support/slider';

const form = () => document.querySelector('form');
const button = (name) => page.getByRole('button', { name }).element();

test('sliders submit under their names, unless disabled', () => {
  render(
    <>
      <form id="filters">
        <RangeSlider label="A" name="a" defaultValue={[1, 2]} />
        <RangeSlider label="B" startName="from" endName="to" defaultValue={[3, 4]} />
        <Slider label="C" name="c" defaultValue={5} isReadOnly />
        <Slider label="D" name="d" isDisabled />
        <Slider label="E" name="e" steps={[0.25, 1.1]} defaultValue={1.1} />
      </form>
      <Slider label="F" name="f" form="filters" defaultValue={6} />
    </>,
  );
  expect(new URLSearchParams(formEntries()).toString()).toBe('a=1&a=2&from=3&to=4&c=5&e=1.1&f=6');
});

test('a reset restores a range that has moved past its default', async () => {
  const { on, changes, ends } = listen();
  render(
    <form>
      <RangeSlider label="Price" name="price" defaultValue={[20, 30]} {...on} />
    </form>,
  );
  await mouse.drag(thumbs()[1], at(80));
  await mouse.drag(thumbs()[0], at(60));
  form().reset();
  await frame();
  expect([values(), output()]).toEqual([[20, 30], '20–30']);
  expect(new FormData(form()).getAll('price')).toEqual(['20', '30']);
  expect(changes().slice(2)).toEqual([[20, 30]]);
  expect(ends()).toHaveLength(2);
});

test('a reset reaches a slider outside its form, unless it is cancelled', async () => {
  const ui = (onReset?) => (
    <>
      <Slider label="Volume" form="other" defaultValue={30} />
      <form id="other" onReset={onReset} />
    </>
  );
  const { rerender } = render(ui((event) => event.preventDefault()));
  await press(0, '{End}');
  form().reset();
  await frame();
  expect(values()).toEqual([100]);
  rerender(ui());
  form().reset();
  await expect.poll(values).toEqual([30]);
});

test('markup in the output survives a reset', async () => {
  render(
    <form>
      <Slider aria-label="Volume" defaultValue={30}>
        <SliderOutput>{({ state }) => <b>{state.values[0]}</b>}</SliderOutput>
        <SliderTrack>
          <SliderThumb />
        </SliderTrack>
      </Slider>
    </form>,
  );
  expect([...form().elements]).toEqual(inputs());
});

test('a form action gets the value, then resets the slider', async () => {
  const action = vi.fn();
  render(
    <form action={async (data) => action(data.get('volume'))}>
      <Slider label="Volume" name="volume" defaultValue={30} />
      <Button type="submit">Save</Button>
    </form>,
  );
  await press(0, '{End}');
  await mouse.click(button('Save'));
  expect(action).toHaveBeenCalledExactlyOnceWith('100');
  await expect.poll(output).toBe('30');
});

describe('validation', () => {
  const validate = (value) => (value < 50 ? 'Too quiet.' : null);

  test('blocks submitting, then shows the error and focuses the thumb', async () => {
    const onSubmit = vi.fn((event) => event.preventDefault());
    render(
      <form onSubmit={onSubmit}>
        <Slider label="Volume" defaultValue={30} validate={validate} />
        <Button type="submit">Save</Button>
      </form>,
    );
    expect(part('slider')).not.toHaveAttribute('data-invalid');
    await mouse.click(button('Save'));
    expect(onSubmit).not.toHaveBeenCalled();
    expect(inputs()[0]).toHaveFocus();
    expect(inputs()[0]).toHaveAccessibleDescription('Too quiet.');
    expect(inputs()[0]).toHaveAttribute('aria-invalid', 'true');

    await keys('{End}');
    await mouse.click(button('Save'));
    expect(onSubmit).toHaveBeenCalledOnce();
    expect(part('text')).toBeNull();
  });

  test('with the aria behaviour, shows at once and blocks nothing', () => {
    render(
      <Aria.Form validationBehavior="aria">
        <Slider
          label="Volume"
          defaultValue={30}
          validate={validate}
          errorMessage={(v) => `${v.validationErrors}!`}
        />
      </Aria.Form>,
    );
    expect(inputs()[0]).toHaveAccessibleDescription('Too quiet.!');
    expect(form().checkValidity()).toBe(true);
  });

  test("shows a server's error in a composed slot until the value changes", async () => {
    render(
      <Aria.Form validationErrors={{ volume: 'Refused.' }}>
        <Slider aria-label="Volume" name="volume">
          <SliderTrack>
            <SliderThumb />
          </SliderTrack>
          <Text slot="errorMessage" />
        </Slider>
      </Aria.Form>,
    );
    expect(inputs()[0]).toHaveAccessibleDescription('Refused.');
    await press(0, '{End}');
    expect(part('text')).not.toBeVisible();
    expect(form().checkValidity()).toBe(true);
  });
});

describe('a linked number field', () => {
  const field = (index = 0) => page.getByRole('textbox').elements()[index];
  const linked = (props, Field = NumberField) => (
    <form onSubmit={(event) => event.preventDefault()}>
      <Slider minValue={3} maxValue={200} defaultValue={50} {...props}>
        <Label>Size</Label>
        <Field slot="0">{Field === NumberField ? undefined : <Aria.Input />}</Field>
        <SliderTrack>
          <SliderThumb />
        </SliderTrack>
      </Slider>
    </form>
  );
  const type = async (text, index?) => {
    await userEvent.clear(field(index));
    if (text) await keys(text);
  };

  test.each([
    ['100', '{Enter}', 100],
    ['1', '{Tab}', 3],
    ['999', '{Enter}', 200],
    ['-', '{Enter}', 50],
    ['', '{Tab}', 50],
  ])('commits "%s" on %s only, as %i', async (text, key, expected) => {
    const { on, changes, ends } = listen();
    render(linked(on));
    await type(text);
    expect(changes()).toEqual([]);
    await keys(key);
    const calls = expected === 50 ? [] : [expected];
    expect([changes(), ends(), field().value]).toEqual([calls, calls, `${expected}`]);
  });

  test("follows the thumb and takes the slider's name, also as React Aria's own", async () => {
    render(linked({}, Aria.NumberField));
    await press(0, '{End}');
    expect(field()).toHaveValue('200');
    expect(field()).toHaveAccessibleName('Size');
  });

  test('steps between listed stops, and snaps what is typed', async () => {
    render(linked({ steps: [5, 50, 100] }));
    field().focus();
    await keys('{ArrowUp}');
    expect(values()).toEqual([100]);
    await type('99{Enter}');
    expect([values(), field().value]).toEqual([[100], '100']);
  });

  test('commits before a press on the track, and stays quiet in a reset', async () => {
    const { on, ends } = listen();
    render(linked(on));
    await type('10');
    await mouse.click(at(100));
    form().reset();
    await frame();
    expect([ends(), field().value]).toEqual([[10, 200], '50']);
  });

  test('keeps the distance in a range', async () => {
    render(
      <RangeSlider aria-label="Price" defaultValue={[20, 60]} minDistance={10}>
        <NumberField slot="start" />
        <NumberField slot="end" label="To" />
      </RangeSlider>,
    );
    await type('90{Enter}');
    expect(field()).toHaveValue('50');
    expect(field()).toHaveAccessibleName('Minimum Price');
    expect(field(1)).toHaveAccessibleName('To Price');
  });
});

describe('stepper buttons', () => {
  const steppers = (props) => (
    <Slider aria-label="Zoom" defaultValue={98} {...props}>
      <Button slot="decrement" />
      <Button slot="increment" />
      <NumberField aria-label="Unrelated" defaultValue={1} />
    </Slider>
  );
  const own = (name) => page.getByRole('button', { name, exact: true }).element();

  test('step the value, and keep their focus at a limit', async () => {
    const { on, ends } = listen();
    render(steppers(on));
    await mouse.click(own('Decrease'));
    await keys('{Tab}{Enter}{Enter}{Enter}{Enter}');
    expect(ends()).toEqual([97, 98, 99, 100]);
    expect(own('Increase')).toHaveFocus();
    expect(own('Increase')).toHaveAttribute('aria-disabled', 'true');
  });

  test('repeat while held, as one gesture', async () => {
    const { on, changes, ends } = listen();
    render(steppers(on));
    await mouse.down(own('Decrease'));
    await expect.poll(() => changes().length, { timeout: 3000 }).toBeGreaterThan(2);
    await mouse.up();
    expect(ends()).toEqual([changes().at(-1)]);
  });

  test('of a field inside the slider step only the field', async () => {
    const { on, changes } = listen();
    render(steppers(on));
    await mouse.click(button('Increase Unrelated'));
    expect([part('input').value, changes()]).toEqual(['2', []]);
  });
});
