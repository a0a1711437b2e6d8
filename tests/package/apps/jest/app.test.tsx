import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import * as D from 'detent-ui';
import { Form, FormValidationContext } from 'react-aria-components';
import { catalogue, classOf, sample } from './catalogue';
import { controls } from './controls';

let complaints;
beforeEach(() => {
  complaints = [];
  for (const level of ['error', 'warn']) {
    jest.spyOn(console, level).mockImplementation((...words) => complaints.push(words.join(' ')));
  }
});
afterEach(() => {
  act(() => D.toast.closeAll());
  cleanup();
  jest.useRealTimers();
  jest.restoreAllMocks();
  expect(complaints).toEqual([]);
});

test.each(Object.keys(catalogue))('%s renders', (name) => {
  render(sample(name));
  expect(document.querySelector(`.${classOf(name)}`)).not.toBeNull();
});

describe.each(Object.entries(controls))('%s', (name, { props, reports = 'onChange', ways }) => {
  test.each(Object.entries(ways))('works by %s', async (_, [work, value]) => {
    const Control = D[name];
    const report = jest.fn();
    render(<Control aria-label="Sample" {...props} {...{ [reports]: report }} />);
    await work(userEvent.setup({ delay: null }));
    expect(report).toHaveBeenLastCalledWith(value);
  });
});

test('a carousel stops at its end, follows its slides, and plays', () => {
  jest.useFakeTimers();
  const ui = (slides, props?) => <D.Carousel aria-label="Sample" slides={slides} {...props} />;
  const current = () => screen.getByRole('button', { current: true }).getAttribute('aria-label');
  const { rerender } = render(ui(['One', 'Two']));
  fireEvent.click(screen.getByRole('button', { name: 'Next' }));
  fireEvent.click(screen.getByRole('button', { name: 'Next' }));
  expect(current()).toBe('2 of 2');
  rerender(ui(['One', 'Two', 'Three'], { autoplay: true }));
  expect(current()).toBe('2 of 3');
  act(() => document.activeElement.blur());
  act(() => jest.advanceTimersByTime(5000));
  expect(current()).toBe('3 of 3');
});

test('a key ends its change when released', () => {
  const onChangeEnd = jest.fn();
  render(<D.Slider label="Level" defaultValue={30} onChangeEnd={onChangeEnd} />);
  const slider = screen.getByRole('slider', { name: 'Level' });
  fireEvent.keyDown(slider, { key: 'ArrowRight' });
  expect(onChangeEnd).not.toHaveBeenCalled();
  fireEvent.keyUp(slider, { key: 'ArrowRight' });
  expect(onChangeEnd.mock.calls).toEqual([[31]]);
  expect(document.querySelector('.detent-slider-fill').parentElement.style.width).toBe('31%');
});

test.each([
  ['a Form', Form, 'validationErrors'],
  ['FormValidationContext', FormValidationContext.Provider, 'value'],
])("a server's errors arrive through %s", (_, Parent, prop) => {
  render(
    <Parent {...{ [prop]: { level: 'Too loud' } }}>
      <D.Slider label="Level" name="level" />
    </Parent>,
  );
  expect(screen.getByRole('slider').getAttribute('aria-invalid')).toBe('true');
  expect(screen.queryByText('Too loud')).not.toBeNull();
});

test('a tooltip opens on focus', async () => {
  render(
    <D.TooltipTrigger>
      <D.Button>Draft</D.Button>
      <D.Tooltip>Only you can see it</D.Tooltip>
    </D.TooltipTrigger>,
  );
  await userEvent.tab();
  expect(screen.getByRole('tooltip').textContent).toBe('Only you can see it');
});

describe('a toast', () => {
  const toasts = () => screen.queryAllByRole('alertdialog');
  beforeEach(() => {
    jest.useFakeTimers();
    render(<D.ToastRegion />);
    act(() => void D.toast('Saved'));
    expect(toasts()).toEqual([screen.getByRole('alertdialog', { name: 'Saved' })]);
  });

  test.each([
    ['its time', () => act(() => jest.advanceTimersByTime(6000))],
    ['its button', () => fireEvent.click(screen.getByRole('button', { name: /Close|Dismiss/ }))],
    ['closeAll', () => act(() => D.toast.closeAll())],
  ])('is gone at once after %s', (_, close) => {
    close();
    expect(toasts()).toEqual([]);
    expect(screen.queryByText('Saved')).toBeNull();
  });
});
