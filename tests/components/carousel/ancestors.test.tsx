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
import { centreOf, mouse, touch } from '../../support/input';
import { part } from '../../support/render';
import { button, comesTo, mount, pointers, slideOf, track } from './support';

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

  test('a drag neither drags nor clicks an ancestor, which hears a press and a cancel', async () => {
    const [heard, outside] = [vi.fn(), vi.fn()];
    document.addEventListener('pointerdown', outside);
    onTestFinished(() => document.removeEventListener('pointerdown', outside));
    await mount({}, (carousel) => (
      <div
        draggable
        onDragStart={heard}
        onClick={heard}
        onPointerDown={heard}
        onPointerCancel={heard}
        onPointerUp={heard}
        style={{ padding: 30 }}
      >
        {carousel}
      </div>
    ));
    await mouse.drag(centreOf(track(), 150), centreOf(track(), 100), centreOf(track(), -150, -75));
    await comesTo('B');
    expect(heard.mock.calls.map(([{ type }]) => type)).toEqual(['pointerdown', 'pointercancel']);
    expect(outside).toHaveBeenCalledOnce();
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

test.each(pointers)(
  'a %s press reaches an ancestor at once, with its own target',
  async (_, pointer) => {
    const targets = [];
    await mount({}, (carousel) => (
      <div onPointerDown={({ target }) => targets.push(target)}>{carousel}</div>
    ));
    await pointer.down(track());
    expect(targets).toEqual([slideOf('A').firstChild]);
    await pointer.up();
    expect(targets).toHaveLength(1);
  },
);

test('a drag follows no link, though an ancestor prevents the press', async () => {
  const onClick = vi.fn((event) => event.preventDefault());
  await mount({}, (carousel) => (
    <a
      href="#away"
      ref={(link) => link?.addEventListener('click', onClick)}
      onPointerDown={(event) => event.preventDefault()}
    >
      {carousel}
    </a>
  ));
  await mouse.drag(...[150, 100, -150].map((x) => centreOf(track(), x)));
  await comesTo('B');
  expect([onClick.mock.calls, location.hash]).toEqual([[], '']);
});
