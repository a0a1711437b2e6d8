import { SeekSlider, VolumeSlider } from 'detent-ui';
import { createRef, Profiler, useEffect, useRef } from 'react';
import { I18nProvider } from 'react-aria-components/I18nProvider';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { centreOf, frame, keys, mouse } from '../../support/input';
import { part, parts, render } from '../../support/render';
import { at, inputs, listen, press, spoken, thumbs, values } from '../../support/slider';

function silence(seconds) {
  const samples = new Uint8Array(seconds * 8000).fill(128);
  const format = new Uint32Array([16, 0x10001, 8000, 8000, 0x80001]);
  const size = (extra) => new Uint32Array([samples.length + extra]);
  const url = URL.createObjectURL(
    new Blob(['RIFF', size(36), 'WAVEfmt ', format, 'data', size(0), samples]),
  );
  onTestFinished(() => URL.revokeObjectURL(url));
  return url;
}
const once = (target, type) => new Promise((done) => target.addEventListener(type, done));
async function loaded(seconds = 100) {
  const audio = new Audio(silence(seconds));
  onTestFinished(() => audio.pause());
  await once(audio, 'canplaythrough');
  return audio;
}
const override = (element, property, value) =>
  Object.defineProperty(element, property, { get: () => value, set() {}, configurable: true });
const percent = () => Math.round((centreOf(thumbs()[0]).x - at(0).x) / 4);

test('it moves between time updates, says nothing under focus, and rests when paused', async () => {
  const [audio, onRender] = [await loaded(), vi.fn()];
  render(
    <Profiler id="seek" onRender={onRender}>
      <SeekSlider media={audio} />
    </Profiler>,
  );
  audio.addEventListener('timeupdate', (event) => event.stopImmediatePropagation(), true);
  await mouse.click(thumbs()[0]);
  const before = spoken();
  await audio.play();
  await expect.poll(percent, { timeout: 5000 }).toBeGreaterThan(0);
  expect([spoken(), values()]).toEqual([before, [0]]);
  audio.pause();
  await once(audio, 'pause');
  await frame();
  onRender.mockClear();
  audio.dispatchEvent(new Event('progress'));
  await frame();
  expect(onRender).not.toHaveBeenCalled();
});

test.each([{}, { onChange() {} }])('it seeks on release and not on Escape, %o', async (props) => {
  const audio = await loaded();
  render(<SeekSlider media={audio} {...props} />);
  await mouse.down(at(70));
  expect(audio.currentTime).toBe(0);
  audio.currentTime = 10;
  await keys('{Escape}');
  await mouse.up();
  expect(audio.currentTime).toBe(10);
  await mouse.click(at(40));
  expect([audio.currentTime, percent()]).toEqual([40, 40]);
});

test.each([
  ['with media', 60_000],
  ['without media', 2500],
])('the thumb stays through a long seek %s', async (kind, wait) => {
  const audio = await loaded();
  override(override(audio, 'currentTime', 0), 'seeking', true);
  render(<SeekSlider value={0} maxValue={100} media={kind === 'with media' ? audio : null} />);
  const timers = vi.spyOn(window, 'setTimeout');
  onTestFinished(() => timers.mockRestore());
  await mouse.click(at(70));
  for (const [run, delay] of timers.mock.calls) if (delay >= 1000 && delay <= wait) run();
  await frame();
  await frame();
  expect(percent()).toBe(70);
});

test.each(['src', 'load', 'element'])('a new source by %s ends a drag', async (how) => {
  const [audio, other, { on, ends }] = [await loaded(), await loaded(), listen()];
  const { rerender } = render(<SeekSlider media={audio} {...on} />);
  await mouse.down(at(70));
  if (how === 'src') audio.src = silence(50);
  if (how === 'load') audio.load();
  if (how === 'element') rerender(<SeekSlider media={other} {...on} />);
  else await once(audio, 'canplay');
  await mouse.move(at(80));
  await mouse.up();
  expect([audio.currentTime, other.currentTime, ends(), percent()]).toEqual([0, 0, [], 0]);
  expect(part('seek-slider')).not.toHaveAttribute('data-dragging');
});

test.each([
  [{ value: 0, maxValue: 300 }, []],
  [{ maxValue: NaN }, []],
  [{ minValue: 10, maxValue: 110 }, [70]],
  [{ minValue: 80, maxValue: 180 }, [80]],
])('without media, a drag under %o ends in %o', async (next, expected) => {
  const { on, ends } = listen();
  const { rerender } = render(<SeekSlider value={20} maxValue={100} {...on} />);
  await mouse.down(at(70));
  rerender(<SeekSlider value={20} {...on} {...next} />);
  await mouse.up();
  expect(ends()).toEqual(expected);
});

test('a live window comes from seekable, and a prop wins by itself', async () => {
  const audio = override(await loaded(), 'duration', Infinity);
  override(audio, 'seekable', { length: 1, start: () => 30.25, end: () => 90 });
  const { rerender } = render(<SeekSlider media={audio} />);
  await press(0, '{Home}{ArrowRight}');
  expect([audio.currentTime, inputs()[0].max]).toEqual([35.25, '90']);
  rerender(<SeekSlider media={audio} maxValue={60} />);
  expect([inputs()[0].min, inputs()[0].max]).toEqual(['30.25', '60']);
});

test('a ref is followed when an effect fills it, and when it changes with no render', async () => {
  const audio = await loaded(20);
  const outer = createRef();
  function Player() {
    const ref = useRef(null);
    useEffect(() => {
      ref.current = audio;
      outer.current = ref;
    }, []);
    return <SeekSlider media={ref} />;
  }
  const { container } = render(<Player />);
  await expect.poll(() => inputs()[0].max).toBe('20');
  outer.current.current = container.appendChild(new Audio(silence(30)));
  await expect.poll(() => inputs()[0].max).toBe('30');
});

test('it hydrates in a frame, and then follows an element of that frame', async () => {
  const { container } = render(<iframe title="Player" />);
  const { body } = container.firstChild.contentDocument;
  const [ref, onRecoverableError] = [createRef(), vi.fn()];
  const ui = (
    <div>
      <SeekSlider media={ref} />
      <VolumeSlider media={ref} />
      <audio ref={ref} src={silence(20)} muted />
    </div>
  );
  const host = body.appendChild(body.ownerDocument.createElement('div'));
  host.innerHTML = renderToString(ui);
  const root = hydrateRoot(host, ui, { onRecoverableError });
  onTestFinished(() => root.unmount());
  const [seek, volume] = host.querySelectorAll('input[type=range]');
  await expect.poll(() => [seek.max, volume.value]).toEqual(['20', '0']);
  expect(onRecoverableError).not.toHaveBeenCalled();
});

test('the time between chapters has no label, and fine ranges merge', () => {
  const chapters = [{ start: 10, end: 20, label: 'Song' }];
  const buffered = Array.from({ length: 1000 }, (_, index) => [index / 20, index / 20 + 0.02]);
  const props = { chapters, maxValue: 100, buffered: [[80, 90], ...buffered] };
  const { rerender } = render(<SeekSlider value={19} {...props} />);
  expect(spoken()[0]).toMatch('Song');
  rerender(<SeekSlider value={20} {...props} />);
  expect(spoken()[0]).not.toMatch('Song');
  expect(parts('slider-fill', part('seek-slider-buffer'))).toHaveLength(2);
});

test.each([
  [undefined, [25, 30]],
  ['rtl', [75, 70]],
])('in Arabic, with dir=%s, a press and the right arrow give %o', async (dir, expected) => {
  const { on, ends } = listen();
  render(
    <I18nProvider locale="ar-EG">
      <SeekSlider label="Time" maxValue={100} dir={dir} {...on} />
    </I18nProvider>,
  );
  await mouse.click(at(25));
  await keys('{ArrowRight}');
  expect([ends(), getComputedStyle(part('label')).direction]).toEqual([expected, 'rtl']);
});

test('a volume slider follows its element both ways', async () => {
  const [audio, { on, changes }] = [new Audio(), listen()];
  const { rerender } = render(<VolumeSlider media={audio} defaultValue={0.8} {...on} />);
  expect(audio.volume).toBe(0.8);
  audio.volume = 0.5;
  await expect.poll(values).toEqual([0.5]);
  await mouse.click(page.getByRole('button').element());
  expect([audio.muted, audio.volume, values()]).toEqual([true, 0.5, [0]]);
  await press(0, '{ArrowRight}');
  expect([audio.muted, audio.volume, changes()]).toEqual([false, 0.51, [0.51]]);
  rerender(<VolumeSlider media={audio} value={0.2} />);
  expect(values()).toEqual([0.2]);
  audio.muted = true;
  await expect.poll(values).toEqual([0]);
});
