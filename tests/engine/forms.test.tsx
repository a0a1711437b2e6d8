import * as D from 'detent-ui';
import { createRef } from 'react';
import { Controller, useForm } from 'react-hook-form';
import { describe, expect, test } from 'vitest';
import { controls } from '../support/gallery';
import { centreOf, frame, keys, mouse, sleep } from '../support/input';
import { formEntries, part, render } from '../support/render';
import { at, inputs, listen, nudge, press } from '../support/slider';

const form = () => document.querySelector('form');

describe.each(Object.keys(controls))('%s', (name) => {
  const Control = controls[name];

  test('has its form hear each change once, when it holds the new value', async () => {
    const { on, changes } = listen();
    const heard = [];
    render(
      <form onChange={() => heard.push(formEntries().join())}>
        <Control name="a" {...on} />
      </form>,
    );
    await mouse.drag(inputs()[0], centreOf(inputs()[0], 20), centreOf(inputs()[0], 60));
    await press(0, '{ArrowLeft}');
    expect(heard.at(-1)).toBe(formEntries().join());
    await nudge(inputs()[0], -1);
    expect(heard.at(-1)).toBe(formEntries().join());
    expect(heard).toHaveLength(changes().length);
    expect(heard.length).toBeGreaterThan(2);
    form().reset();
    await frame();
    expect(heard).toHaveLength(changes().length - 1);
  });

  test('is named and focused by a label outside it, and gives its input to inputRef', async () => {
    const inputRef = createRef();
    render(
      <>
        <label htmlFor="own">Outside</label>
        <Control label={undefined} inputId="own" inputRef={inputRef} />
      </>,
    );
    await mouse.click(document.querySelector('label'));
    expect(inputRef.current).toBe(inputs()[0]);
    expect(inputs()[0]).toHaveFocus();
    for (const input of inputs())
      expect(input).toHaveAccessibleName(/^(?!.*Outside.*Outside).*Outside$/);
  });
});

test('native listeners hear input at each change and change at the end', async () => {
  const heard = [];
  render(
    <form>
      <D.Slider aria-label="Level" name="level" />
    </form>,
  );
  for (const type of ['input', 'change']) {
    form().addEventListener(type, ({ target }) =>
      heard.push(`${type} ${target.name}=${target.value}`),
    );
  }
  await mouse.drag(at(20), at(30));
  expect(heard).toEqual(['input level=20', 'input level=30', 'change level=30']);
});

test('a form hears a debounced slider as late as onChange does, and a linked field commit', async () => {
  const heard = [];
  render(
    <form onChange={({ target }) => target.type === 'range' && heard.push(target.value)}>
      <D.Slider aria-label="Level" debounce={Infinity}>
        <D.SliderTrack>
          <D.SliderThumb />
        </D.SliderTrack>
        <D.NumberField slot="0" />
      </D.Slider>
    </form>,
  );
  await mouse.drag(at(20), at(30));
  part('input').select();
  await keys('7{Tab}');
  expect(heard).toEqual(['30', '7']);
});

test('a form hears nothing from a read-only slider', async () => {
  const heard = [];
  render(
    <form onChange={(event) => heard.push(event.type)}>
      <D.Slider aria-label="Level" isReadOnly />
    </form>,
  );
  await nudge(inputs()[0]);
  await sleep(20);
  expect([heard, inputs()[0].value]).toEqual([[], '0']);
});

test('react-hook-form focuses a slider that has an error', async () => {
  function App() {
    const { control, handleSubmit } = useForm({ defaultValues: { score: null } });
    return (
      <form onSubmit={handleSubmit(() => {})}>
        <Controller
          control={control}
          name="score"
          rules={{ required: true }}
          render={({ field: { ref, ...field } }) => (
            <D.Slider label="Score" {...field} inputRef={ref} />
          )}
        />
        <D.Button type="submit">Save</D.Button>
      </form>
    );
  }
  render(<App />);
  await mouse.click(part('button'));
  await expect.element(inputs()[0]).toHaveFocus();
});

test('a form hears from the thumb that changed, and of muting', async () => {
  const heard = [];
  render(
    <form onChange={({ target }) => target.name && heard.push(`${target.name}=${target.value}`)}>
      <D.RangeSlider aria-label="Price" startName="low" endName="high" defaultValue={[20, 80]}>
        <D.SliderThumb slot="start" />
        <D.SliderThumb slot="end" />
        <D.NumberField slot="end" />
      </D.RangeSlider>
      <D.VolumeSlider name="volume" />
    </form>,
  );
  part('input').focus();
  await keys('{ArrowUp}');
  await mouse.click(part('button'));
  expect(heard).toEqual(['high=81', 'volume=0']);
});

test('a label outside still names a slider after it alone has changed', () => {
  render(
    <>
      <label htmlFor="own">Old</label>
      <D.RangeSlider inputId="own" />
    </>,
  );
  document.querySelector('label').textContent = 'New';
  expect(inputs()[1]).toHaveAccessibleName('Maximum New');
});
