import { Carousel } from 'detent-ui';
import { Activity, Suspense, use, useState } from 'react';
import {
  Cell,
  Column,
  GridList,
  GridListItem,
  Row,
  Table,
  TableBody,
  TableHeader,
} from 'react-aria-components';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { centreOf, frame, keys, mouse, sleep, touch } from '../../support/input';
import { box, part, parts, render } from '../../support/render';

const cards = (names) =>
  [...names].map((name) => (
    <div key={name} style={{ height: 120 }}>
      {name}
    </div>
  ));
const button = (name) => page.getByRole('button', { name, exact: true }).element();
const track = () => part('carousel-track');
const offsetOf = (slide) => Math.round(box(slide).left - box(track()).left);
const slideOf = (name) => parts('carousel-slide').find((slide) => slide.textContent === name);
const shown = () =>
  parts('carousel-slide').find((slide) => Math.abs(offsetOf(slide)) < 2)?.textContent;
const comesTo = (name) => expect.poll(shown, { timeout: 4000 }).toBe(name);
const said = () => document.querySelector('[data-live-announcer]')?.textContent;
const settle = async () => (await frame(), await frame());
const pointers = Object.entries({ mouse, touch });

async function mount(props?, wrap = (...[carousel]) => carousel, Component = Carousel) {
  const onIndexChange = vi.fn();
  const ui = (more?, state?) =>
    wrap(
      <Component
        aria-label="Cards"
        slides={cards('ABCDE')}
        onIndexChange={onIndexChange}
        {...props}
        {...more}
      />,
      state,
    );
  const { rerender } = render(ui());
  await settle();
  return {
    changes: () => onIndexChange.mock.calls.flat(),
    update: (...more) => (rerender(ui(...more)), settle()),
  };
}

function Controlled({ defaultIndex, ...props }) {
  const [index, setIndex] = useState(defaultIndex);
  return <Carousel {...props} index={index} onIndexChange={setIndex} />;
}

describe('speech', () => {
  test('a move says what arrived, and leaves the position to a focused dot', async () => {
    await mount({
      slides: [
        'One',
        <img key="2" alt="A lake" src="data:," />,
        <div key="3">
          <h3>Sale</h3>
          <p>
            T<b>oday</b>
          </p>
          <p hidden>No</p>
        </div>,
      ],
    });
    expect(page.getByRole('group', { name: 'Slides', exact: true }).element()).toBe(track());
    await mouse.click(button('Next'));
    await expect.poll(said).toBe('A lake, 2 of 3');
    button('2 of 3').focus();
    await keys('{ArrowRight}');
    await expect.poll(said).toBe('Sale Today');
  });

  test('play and pause say what they did, and rotation says nothing', async () => {
    const { changes } = await mount({ autoplay: true, defaultPlaying: false, playInterval: 200 });
    await mouse.click(button('Play'));
    await expect.poll(() => changes().length, { timeout: 4000 }).toBeGreaterThan(1);
    expect(said()).toBe('Playing');
    await mouse.click(button('Pause'));
    await expect.poll(said).toBe('Paused');
  });
});

describe.each(Object.entries({ uncontrolled: Carousel, controlled: Controlled }))(
  'slides that come and go, %s',
  (_, Component) => {
    test.each([
      ['ABCDE', 4, ['AB', 'ABCDE'], 'B'],
      ['ABCDE', 2, ['XYABCDE'], 'C'],
      ['ABCDE', 3, ['CDE', 'EDCBA'], 'D'],
      ['ABCDE', 2, ['ABDE'], 'D'],
      ['ABCDE', 3, ['', 'ABCDE'], 'D'],
      ['', 3, ['ABCDE'], 'D'],
    ])('from "%s" at %i through %j shows %s', async (first, defaultIndex, lists, expected) => {
      const { update } = await mount({ slides: cards(first), defaultIndex }, undefined, Component);
      for (const list of lists) await update({ slides: cards(list) });
      await comesTo(expected);
      await expect
        .poll(() => parts('carousel-slide').filter((slide) => !slide.inert))
        .toEqual([slideOf(expected)]);
    });

    test.each(pointers)('a %s drag goes on', async (_, pointer) => {
      const { update } = await mount({ defaultIndex: 1 }, undefined, Component);
      await pointer.down(centreOf(track(), 150));
      await pointer.move(centreOf(track(), 70));
      await update({ slides: cards('XYABCDEF') });
      await expect.poll(() => Math.abs(offsetOf(slideOf('B')) + 80)).toBeLessThan(3);
      expect(part('carousel')).toHaveAttribute('data-dragging');
      await pointer.move(centreOf(track(), -150));
      await pointer.up();
      await comesTo('C');
      expect(part('carousel')).not.toHaveAttribute('data-dragging');
    });
  },
);

test('a drag goes on when the slide under the finger is removed', async () => {
  const { update } = await mount({ defaultIndex: 1 });
  await touch.down(centreOf(track(), 150));
  await touch.move(centreOf(track(), 70));
  await update({ slides: cards('ACDE') });
  await touch.move(centreOf(track(), -150));
  await touch.up();
  await comesTo('D');
  expect(part('carousel')).not.toHaveAttribute('data-dragging');
});

test('slides of plain text are known by their words', async () => {
  const { update, changes } = await mount({ slides: [...'ABB'], defaultIndex: 1 });
  await update({ slides: [...'XABB'] });
  await comesTo('B');
  expect(changes()).toEqual([2]);
});

test('a parent that sets the index with the slides, or before them, has its way', async () => {
  const { update, changes } = await mount({ slides: cards('AB'), index: 4 });
  await update({ slides: cards('ABCDE') });
  await comesTo('E');
  await update({ slides: cards('XABCDE'), index: 1 });
  await comesTo('A');
  expect(changes()).toEqual([]);
});

test('one slide has no drag and no live controls', async () => {
  const onPlayingChange = vi.fn();
  await mount({ slides: cards('A'), autoplay: true, isLooping: true, onPlayingChange });
  await mouse.down(track());
  await mouse.move(centreOf(track(), -100));
  expect([shown(), part('carousel').dataset.dragging]).toEqual(['A', undefined]);
  await mouse.up();
  await mouse.click(button('Pause'));
  expect(onPlayingChange).not.toHaveBeenCalled();
  expect(document.querySelectorAll('button:not([aria-disabled])')).toHaveLength(0);
  expect(getComputedStyle(part('carousel-strip')).touchAction).toBe('auto');
});

describe('bad input', () => {
  const names =
    'index defaultIndex playInterval orientation isLooping autoplay isPlaying defaultPlaying slides size color';
  test.each(names.split(' '))('%s never throws and emits nothing', async (name) => {
    for (const value of [null, NaN, '', 'x', -1, 0, Infinity, {}, [{ id: 1 }, null]]) {
      const onIndexChange = vi.fn();
      const { unmount } = render(
        <Carousel
          aria-label="Cards"
          slides={cards('ABC')}
          autoplay
          onIndexChange={onIndexChange}
          {...{ [name]: value }}
        />,
      );
      await settle();
      expect([Boolean(track()), onIndexChange.mock.calls]).toEqual([true, []]);
      unmount();
    }
    for (const message of takeConsole()) expect(message).toContain(name);
  });

  test('a numeric string is a number, and an index that goes returns to the default', async () => {
    const { update } = await mount({ index: '3', defaultIndex: '1' });
    await comesTo('D');
    await mouse.click(button('Next'));
    await update({ index: undefined });
    await comesTo('B');
  });
});

describe('hover', () => {
  const playing = { autoplay: true, playInterval: 80 };

  test('holds autoplay through renders with an inline ref', async () => {
    const { update, changes } = await mount({ ...playing, ref: () => {} });
    await mouse.move(track());
    await settle();
    const count = changes().length;
    await update({ ref: () => {}, slides: cards('ABCDEF') });
    await sleep(300);
    expect(changes()).toHaveLength(count);
    await mouse.move({ x: 5, y: 5 });
  });

  test('does not stick after Activity hides it', async () => {
    const { update, changes } = await mount(playing, (carousel, mode) => (
      <Activity mode={mode}>{carousel}</Activity>
    ));
    await mouse.move(track());
    await update({}, 'hidden');
    await mouse.move({ x: 5, y: 5 });
    await update({}, 'visible');
    const count = changes().length;
    await expect.poll(() => changes().length, { timeout: 4000 }).toBeGreaterThan(count + 1);
  });
});

test.each(pointers)('a %s drag goes on when a sibling suspends', async (_, pointer) => {
  const Sibling = ({ promise }) => (promise ? use(promise) : null);
  const { update, changes } = await mount({}, (carousel, promise) => (
    <Suspense>
      {carousel}
      <Sibling promise={promise} />
    </Suspense>
  ));
  const [from, via, to] = [150, 80, -150].map((dx) => centreOf(track(), dx));
  await pointer.down(from);
  await pointer.move(via);
  await update({}, new Promise(() => {}));
  expect(track().checkVisibility()).toBe(false);
  await update();
  await pointer.move(to);
  await pointer.up();
  await comesTo('B');
  expect(changes()).toEqual([1]);
});

describe('among ancestors', () => {
  const sized = (carousel) => <div style={{ width: 400 }}>{carousel}</div>;
  const collections = {
    Table: (carousel) => (
      <Table aria-label="Rows" selectionMode="multiple">
        <TableHeader>
          <Column isRowHeader>Cards</Column>
        </TableHeader>
        <TableBody>
          <Row>
            <Cell>{sized(carousel)}</Cell>
          </Row>
        </TableBody>
      </Table>
    ),
    GridList: (carousel) => (
      <GridList aria-label="Rows" selectionMode="multiple">
        <GridListItem textValue="Cards">{sized(carousel)}</GridListItem>
      </GridList>
    ),
  };

  describe.each(Object.entries(collections))('in a %s', (_, wrap) => {
    test.each(pointers)(
      'a %s drag or a dot selects no row, and a click does',
      async (_, pointer) => {
        const selected = () => document.querySelectorAll('[aria-selected=true]').length;
        await mount({}, wrap);
        await pointer.drag(centreOf(track(), 150), centreOf(track(), -150));
        await comesTo('B');
        await pointer.click(button('4 of 5'));
        await comesTo('D');
        expect(selected()).toBe(0);
        await pointer.click(track());
        await expect.poll(selected).toBe(1);
      },
    );
  });

  test('a drag neither drags nor clicks an ancestor, but the document hears the press', async () => {
    const [heard, outside] = [vi.fn(), vi.fn()];
    document.addEventListener('pointerdown', outside);
    onTestFinished(() => document.removeEventListener('pointerdown', outside));
    await mount({}, (carousel) => (
      <div
        draggable
        onDragStart={heard}
        onClick={heard}
        onPointerDown={heard}
        onMouseDown={heard}
        style={{ padding: 30 }}
      >
        {carousel}
      </div>
    ));
    await mouse.drag(centreOf(track(), 150), centreOf(track(), 100), centreOf(track(), -150, -75));
    await comesTo('B');
    expect([heard.mock.calls.length, outside.mock.calls.length]).toEqual([0, 1]);
  });

  test('a swipe across it scrolls', async () => {
    const { changes } = await mount({}, (carousel) => (
      <div id="scroller" style={{ height: 200, overflow: 'auto' }}>
        {carousel}
        <div style={{ height: 600 }} />
      </div>
    ));
    await touch.drag(centreOf(track(), 0, 50), centreOf(track(), 0, -50));
    expect(document.getElementById('scroller').scrollTop).toBeGreaterThan(0);
    expect([changes(), part('carousel').dataset.dragging]).toEqual([[], undefined]);
  });
});
