import * as Detent from 'detent-ui';
import { createElement, createRef } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { catalogue, classOf, providers, sample } from '../support/catalogue';
import { frame } from '../support/input';
import { render } from '../support/render';

test('the catalogue lists every exported component', () => {
  const exported = Object.keys(Detent).filter(
    (name) => /^[A-Z]+[a-z]/.test(name) && !name.endsWith('Context'),
  );
  expect(exported.sort()).toEqual([...Object.keys(catalogue), ...providers].sort());
});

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
