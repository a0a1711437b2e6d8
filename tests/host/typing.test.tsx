import * as D from 'detent-ui';
import * as Aria from 'react-aria-components';
import { expect, test, vi } from 'vitest';
import { centreOf, keys, mouse } from '../support/input';
import { box, render } from '../support/render';
import { listen } from '../support/slider';

const input = () => document.querySelector('input');

const Rows = ({ children, ...props }) => (
  <Aria.Table aria-label="Rows" selectionMode="multiple" {...props}>
    <Aria.TableHeader>
      <Aria.Column isRowHeader>Value</Aria.Column>
    </Aria.TableHeader>
    <Aria.TableBody>
      <Aria.Row>
        <Aria.Cell>7 days</Aria.Cell>
      </Aria.Row>
      <Aria.Row>
        <Aria.Cell textValue="Value">{children}</Aria.Cell>
      </Aria.Row>
    </Aria.TableBody>
  </Aria.Table>
);

test.each([D.Slider, D.NumberScrubber])(
  'a table that navigates by Tab leaves the arrows to a control: %#',
  async (Control) => {
    const { on, ends } = listen();
    render(
      <Rows keyboardNavigationBehavior="tab">
        <Control aria-label="Days" defaultValue={2} {...on} />
      </Rows>,
    );
    input().focus();
    await keys('{ArrowUp}');
    expect(ends()).toEqual([3]);
  },
);

test("typing in a scrubber starts no table's type-ahead", async () => {
  const { on, ends } = listen();
  const onSelectionChange = vi.fn();
  render(
    <Rows onSelectionChange={onSelectionChange}>
      <D.NumberScrubber label="Days" defaultValue={2} {...on} />
    </Rows>,
  );
  await mouse.click(input());
  await keys('7{Enter}');
  expect(ends()).toEqual([7]);
  expect(onSelectionChange).not.toHaveBeenCalled();
});

test("editing a scrubber's text reaches its own handlers, and no ancestor", async () => {
  const heard = [];
  const hear = (event) => heard.push(event.key ?? event.type);
  const types = ['PointerDown', 'MouseDown', 'MouseUp', 'Click', 'KeyDown'];
  const onKeyDown = vi.fn();
  render(
    <div {...Object.fromEntries(types.map((type) => [`on${type}`, hear]))}>
      <D.NumberScrubber label="Days" defaultValue={25} onKeyDown={onKeyDown} />
    </div>,
  );
  await mouse.click(input());
  // The first click selects the text, and this one puts the caret before it.
  await mouse.click({ ...centreOf(input()), x: box(input()).left + 6 });
  await keys('13{Backspace}{Delete}{Escape}');
  expect([input().value, heard]).toEqual(['15', ['Escape']]);
  expect(onKeyDown).toHaveBeenCalledTimes(5);
});
