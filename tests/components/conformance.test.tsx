import * as Detent from 'detent-ui';
import { createElement, createRef } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { catalogue, classOf, providers, sample } from '../support/catalogue';
import { controls } from '../support/gallery';
import { centreOf, frame, keys, mouse } from '../support/input';
import { render } from '../support/render';

test('the catalogue lists every exported component', () => {
  const exported = Object.keys(Detent).filter(
    (name) => /^[A-Z]+[a-z]/.test(name) && !name.endsWith('Context'),
  );
  expect(exported.sort()).toEqual([...Object.keys(catalogue), ...providers].sort());
});

const HANDLERS = `Change ChangeStart ChangeEnd MutedChange PlayingChange IndexChange OpenChange UnitChange VisibleRangeChange Close Exited Press PressStart PressEnd Click DoubleClick PointerDown PointerUp Focus Blur FocusChange KeyDown KeyUp`;
const doNothing = Object.fromEntries(HANDLERS.split(' ').map((name) => [`on${name}`, () => {}]));

describe.each(Object.keys(catalogue))('%s', (name) => {
  const mount = async (props?, provided?) => {
    const ref = createRef();
    render(sample(name, { ref, ...props }, provided));
    await frame();
    return ref.current;
  };

  test('gives its element to a ref and passes DOM props on', async () => {
    const onMouseOver = vi.fn();
    const element = await mount({ 'data-testid': 'own', lang: 'fr', onMouseOver });
    expect(element).toHaveClass(classOf(name));
    expect(element).toHaveAttribute('data-testid', 'own');
    expect(element).toHaveAttribute('lang', 'fr');
    element.dispatchEvent(new MouseEvent('mouseover', { bubbles: true }));
    expect(onMouseOver).toHaveBeenCalledOnce();
  });

  test.each([
    ['values', (value) => value],
    [
      'functions',
      (value) => (renderProps) => (typeof renderProps === 'object' ? value : undefined),
    ],
  ])('takes className, style and children as %s', async (_, as) => {
    const children = name === 'Input' ? undefined : as(catalogue[name].children ?? 'Content');
    const element = await mount({ className: as('mine'), style: as({ order: 7 }), children });
    expect(element).toHaveClass(classOf(name), 'mine');
    expect(element.style.order).toBe('7');
    if (children) expect(element).toHaveTextContent('Content');
  });

  test('renders through render', async () => {
    const { localName } = await mount();
    const element = await mount({
      render: (props) => createElement(localName, { ...props, 'data-custom': '' }),
    });
    expect(element).toHaveAttribute('data-custom');
    expect(element).toHaveClass(classOf(name));
  });

  test('merges its context under its own props', async () => {
    const ref = createRef();
    const element = await mount(
      { className: 'own', lang: 'fr' },
      { ref, className: 'given', lang: 'de', 'data-given': '' },
    );
    expect([...element.classList].filter((token) => !token.startsWith('detent-'))).toEqual([
      'given',
      'own',
    ]);
    expect(element).toHaveAttribute('lang', 'fr');
    expect(element).toHaveAttribute('data-given');
    expect(ref.current).toBe(element);
  });

  test('takes the props of its slot only', async () => {
    const slots = { one: { className: 'one' }, two: { className: 'two' } };
    const element = await mount({ slot: 'two' }, { slots });
    expect(element).toHaveClass('two');
    expect(element).not.toHaveClass('one');
    expect(await mount({}, { slots })).not.toHaveClass('two');
  });

  test('opts out of its context with slot={null}', async () => {
    expect(await mount({ slot: null }, { className: 'given' })).not.toHaveClass('given');
  });

  test('is the same under a provider whose handlers do nothing', async () => {
    async function use(provided) {
      const [ref, heard] = [createRef(), []];
      const hear = ({ type }) => heard.push(type);
      const { unmount } = render(
        <div onKeyDown={hear} onKeyUp={hear} onClick={hear}>
          {sample(name, { ref }, provided)}
        </div>,
      );
      await frame();
      (ref.current.querySelector('input, [tabindex]') ?? ref.current).focus();
      await keys('{ArrowUp}');
      const result = [heard, ref.current.className, ref.current.textContent];
      unmount();
      return result;
    }
    // A plain element would take handlers that only some parts have for attributes.
    const provided =
      name === 'Input' || name === 'Group' ? { onFocus() {}, onKeyDown() {} } : doNothing;
    expect(await use(provided)).toEqual(await use({}));
  });

  test('hydrates cleanly', async () => {
    const ui = sample(name);
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = renderToString(ui);
    const onRecoverableError = vi.fn();
    const root = hydrateRoot(container, ui, { onRecoverableError });
    onTestFinished(() => (root.unmount(), container.remove()));
    await expect.poll(() => document.querySelector(`.${classOf(name)}`)).not.toBeNull();
    await frame();
    expect(onRecoverableError).not.toHaveBeenCalled();
  });
});

test.each(Object.keys(controls))(
  '%s saves on release under a provider that listens',
  async (name) => {
    const Control = controls[name];
    const read = () => document.querySelector('[type=range]').getAttribute('aria-valuetext');
    const onChangeStart = vi.fn();
    const first = render(<Control onChangeStart={onChangeStart} />);
    document.querySelector('[type=range]').focus();
    await keys('{ArrowUp}');
    first.unmount();

    const saving = Promise.withResolvers();
    const never = () => new Promise(() => {});
    render(
      <Detent.MergeProvider
        values={[[Detent[`${name}Context`], { ...doNothing, onChange: never, onChangeEnd: never }]]}
      >
        <Control value={onChangeStart.mock.calls[0][0]} onChangeEnd={() => saving.promise} />
      </Detent.MergeProvider>,
    );
    const [input, before] = [document.querySelector('[type=range]'), read()];
    await mouse.down(input);
    await mouse.move(centreOf(input, -30, 10));
    const held = read();
    await mouse.up();
    expect(held).not.toBe(before);
    input.blur();
    await frame();
    expect(read()).not.toBe(before);
    saving.resolve();
    await expect.poll(read).toBe(before);
  },
);
