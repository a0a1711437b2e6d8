import { CompareSlider, CompareSliderHandle, CompareSliderItem } from 'detent-ui';
import { useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { centreOf, frame, mouse, sleep } from '../../support/input';
import { part, parts, render } from '../../support/render';

/** An address that no cache knows, so that it takes a moment to load. */
const fresh = () =>
  URL.createObjectURL(
    new Blob(['<svg xmlns="http://www.w3.org/2000/svg" width="16" height="9"/>'], {
      type: 'image/svg+xml',
    }),
  );
const shown = () => parts('compare-slider-item').map((item) => getComputedStyle(item).opacity);
const loaded = () => [...document.images].map((image) => image.naturalWidth > 0);

describe('pictures', () => {
  const pair = (before, after, props?) => (
    <CompareSlider
      before={<img alt="" src={before} {...props} />}
      after={<img alt="" src={after} {...props} />}
      defaultValue={100}
    />
  );

  test('neither shows until the second has loaded', async () => {
    const before = new Image();
    before.src = fresh();
    await before.decode();
    render(pair(before.src, fresh()));
    expect([loaded(), shown()]).toEqual([
      [true, false],
      ['0', '0'],
    ]);
    await expect.poll(shown).toEqual(['1', '1']);
    expect(loaded()).toEqual([true, true]);
  });

  test('one whose address is late is waited for', async () => {
    const before = fresh();
    const { rerender } = render(pair(before, undefined));
    await expect.poll(loaded).toEqual([true, false]);
    await frame();
    expect(shown()).toEqual(['0', '0']);
    rerender(pair(before, fresh()));
    await expect.poll(shown).toEqual(['1', '1']);
  });

  test('one that fails holds nothing up', async () => {
    render(pair(fresh(), 'data:,'));
    await expect.poll(shown).toEqual(['1', '1']);
  });

  test('lazy ones wait until the frame is near, and then the covered one loads too', async () => {
    render(
      <div style={{ paddingTop: 20000 }}>
        {pair('/none.png?a', '/none.png?b', { loading: 'lazy' })}
      </div>,
    );
    await sleep(200);
    const complete = () => [...document.images].map((image) => image.complete);
    expect(complete()).toEqual([false, false]);
    part('compare-slider').scrollIntoView();
    await expect.poll(complete, { timeout: 5000 }).toEqual([true, true]);
    await expect.poll(shown).toEqual(['1', '1']);
    scrollTo(0, 0);
  });

  test('a new pair waits together, and one new source does not blink', async () => {
    const before = fresh();
    const { rerender } = render(pair(before, fresh()));
    await expect.poll(shown).toEqual(['1', '1']);
    rerender(pair(before, fresh()));
    await Promise.resolve();
    expect(shown()).toEqual(['1', '1']);
    rerender(pair(fresh(), fresh()));
    await Promise.resolve();
    expect(shown()).toEqual(['0', '0']);
    await expect.poll(shown).toEqual(['1', '1']);
  });
});

describe('a controlled drag', () => {
  const Content = vi.fn(({ children }) => <p>{children}</p>);
  const content = () => (
    <div style={{ padding: 4 }}>
      <Content tags={['a', { b: 1 }]}>Words</Content>
    </div>
  );
  function Parent({ propsAt }) {
    const [value, setValue] = useState(50);
    return <CompareSlider value={value} onChange={setValue} {...propsAt(value)} />;
  }
  const drag = () => {
    const root = part('compare-slider');
    return mouse.drag(centreOf(root, -100), centreOf(root, 40), centreOf(root, 100));
  };

  test.each(
    Object.entries({
      prebuilt: () => ({ before: content(), after: content() }),
      composed: () => ({
        children: (
          <>
            <CompareSliderItem slot="before">{content()}</CompareSliderItem>
            <CompareSliderItem slot="after">{content}</CompareSliderItem>
            <CompareSliderHandle />
          </>
        ),
      }),
    }),
  )('leaves %s content alone, and any other render reaches it', async (_, propsAt) => {
    const { rerender } = render(<Parent propsAt={propsAt} />, { width: 400 });
    await frame();
    Content.mockClear();
    await drag();
    expect(document.querySelector('input').value).toBe('75');
    expect(Content).not.toHaveBeenCalled();
    rerender(<Parent propsAt={propsAt} />);
    expect(Content).toHaveBeenCalled();
  });

  test('renders content that shows the value', async () => {
    render(<Parent propsAt={(value) => ({ before: <Content>{value}</Content> })} />, {
      width: 400,
    });
    await drag();
    expect(part('compare-slider-item').textContent).toBe('75');
  });
});
