import * as D from 'detent-ui';
import fc from 'fast-check';
import * as Aria from 'react-aria-components';
import { expect, test } from 'vitest';
import { controls, others } from '../support/gallery';
import { centreOf, fingers, frame, keys, mouse, touch } from '../support/input';
import { collectGarbage, watchLeaks } from '../support/leaks';
import { box, part, render } from '../support/render';

const toast = D.createToastQueue();
const samples = {
  ...controls,
  ...others,
  Carousel: (props) => <others.Carousel autoplay={false} {...props} />,
  Tooltip: () => (
    <D.TooltipTrigger>
      <D.Button>Help</D.Button>
      <D.Tooltip>Explains</D.Tooltip>
    </D.TooltipTrigger>
  ),
};
const CELLS = Object.keys(samples);
const PLAIN = ['text', 'button', 'field', 'theirs'];
const TYPES = [
  ...['PointerDown', 'PointerMove', 'PointerUp', 'PointerCancel', 'Click'],
  ...['MouseDown', 'MouseMove', 'MouseUp', 'TouchStart', 'TouchMove', 'TouchEnd'],
  ...['KeyDown', 'KeyUp'],
];
const byId = (id) => document.getElementById(id);

/** Without Detent, its cells are empty boxes. */
function Page({ hasDetent, onEvent, props }) {
  const handlers = Object.fromEntries(TYPES.map((type) => [`on${type}`, onEvent]));
  return (
    <form
      id="page"
      style={{ position: 'fixed', touchAction: 'none', userSelect: 'none' }}
      {...handlers}
    >
      <div id="plain" style={{ display: 'flex', gap: 20, height: 40, width: 'fit-content' }}>
        {hasDetent && <D.ToastRegion queue={toast} />}
        <p id="text">Words</p>
        <button id="button" type="button">
          Button
        </button>
        <input id="field" aria-label="Field" />
        <Aria.Slider aria-label="Theirs" defaultValue={50} id="their-slider">
          <Aria.SliderTrack style={{ width: 400, height: 30 }}>
            <Aria.SliderThumb data-id="theirs" style={{ width: 30, height: 30, top: 15 }} />
          </Aria.SliderTrack>
        </Aria.Slider>
      </div>
      <div style={{ display: 'grid', gridTemplateColumns: 'repeat(4, 220px)' }}>
        {Object.entries(samples).map(([name, Sample]) => (
          <div key={name} id={name} data-cell style={{ height: 105, overflow: 'clip' }}>
            <div style={{ zoom: 0.55 }}>{hasDetent && <Sample {...props} />}</div>
          </div>
        ))}
      </div>
    </form>
  );
}

const plain = (name) => document.querySelector(`#${name}, [data-id=${name}]`);
const HANDLES = ['slider-thumb', 'carousel-track', 'input', 'date-segment', 'button'];
const handleIn = (cell) =>
  HANDLES.map((name) => part(name, byId(cell))).find(Boolean) ?? byId(cell);

const pointer = fc.constantFrom('mouse', 'touch');
const cell = fc.constantFrom(...CELLS);
const round = fc.record({
  ours: fc.record({ pointer, by: fc.constantFrom(0, 40), key: fc.constantFrom('', '{End}') }),
  from: fc.constantFrom(...PLAIN),
  pointer,
  /** The other gesture drifts over the cell that was just used, or over another. */
  over: fc.option(cell, { freq: 2 }),
  /** Whether it is a second finger, while the first still holds our control. */
  isAlongside: fc.boolean(),
  key: fc.constantFrom('a', '{Escape}', '{ArrowLeft}'),
});

/** Plays the rounds. Returns what the page heard of whatever began outside Detent, and its layout. */
async function play(rounds, hasDetent, props?) {
  const heard = [];
  let isOutside = () => false;
  const hear = (who) => (event) => {
    if (!isOutside(event)) return;
    const target = event.target.closest('[data-cell]') ?? event.target.closest('#page, #page [id]');
    const name = target?.id.replace(/^react-aria.*/, 'theirs');
    heard.push(`${who} ${event.type} ${name} ${event.defaultPrevented}`);
  };
  const listeners = new AbortController();
  for (const type of TYPES) addEventListener(type.toLowerCase(), hear('window'), listeners);
  const { unmount } = render(<Page {...{ hasDetent, props }} onEvent={hear('React')} />, {
    width: 880,
  });
  await frame();

  for (const { ours, from, over, isAlongside, key, ...theirs } of rounds) {
    isOutside = () => false;
    const start = centreOf(handleIn(ours.cell));
    const [outside, end] = [centreOf(plain(from)), centreOf(byId(over ?? ours.cell), 60)];
    if (isAlongside && ours.pointer === 'touch') {
      await fingers('touchStart', { 0: start });
      isOutside = ({ target, type }) => /^touch/.test(type) && byId('plain').contains(target);
      await fingers('touchStart', { 0: start, 1: outside });
      // Not so far that the browser takes the two for a pinch.
      await fingers('touchMove', { 0: start, 1: { ...outside, x: outside.x + 20 } });
      isOutside = () => false;
      await touch.cancel();
    } else if (hasDetent) {
      const hand = { mouse, touch }[ours.pointer];
      await hand.down(start);
      if (ours.by) await hand.move({ ...start, x: start.x + ours.by }, hand === touch ? 2 : {});
      await hand.up();
      if (ours.key) await keys(ours.key);
    }

    await mouse.move(outside);
    byId('field').focus();
    isOutside = () => true;
    const hand = { mouse, touch }[theirs.pointer];
    await hand.down(outside);
    await hand.move(end, hand === touch ? 2 : {});
    await hand.up();
    await keys(key);
    heard.push(
      [...PLAIN.map(plain), byId('plain'), byId('page')].map((each) => box(each).toJSON()),
      byId('plain').textContent,
    );
  }
  listeners.abort();
  unmount();
  return heard;
}

test('what begins outside Detent goes as it does without it', { timeout: 120_000 }, async () => {
  const rounds = fc
    .sample(round, { seed: 1, numRuns: CELLS.length })
    .map((each, index) => ({ ...each, ours: { ...each.ours, cell: CELLS[index] } }));
  const expected = await play(rounds, false);
  expect(expected.length).toBeGreaterThan(200);

  // React Aria adds listeners of its own for good, the first time that its hooks are used.
  await play(rounds.slice(0, 1), true);
  const live = watchLeaks();
  const props = { formatValue: () => 'Some', onChange() {} };
  const held = Object.values(props).map((each) => new WeakRef(each));
  expect(await play(rounds, true, props)).toEqual(expected);

  for (const name of Object.keys(props)) delete props[name];
  // React and React Aria remember the last element that had an event.
  const { container } = render(<input aria-label="Last" />);
  await mouse.click(container.firstChild);
  await keys('a');
  // React Aria's live region clears itself after seven seconds, and the poll has timers of its own.
  const left = () => [...live].filter((each) => typeof each !== 'string');
  await expect.poll(() => left().map((each) => each.type ?? each)).toEqual([]);
  await expect
    .poll(() => collectGarbage().then(() => held.map((each) => each.deref())))
    .toEqual([undefined, undefined]);
});
