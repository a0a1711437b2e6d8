import * as D from 'detent-ui';
import { tv } from 'tailwind-variants/lite';
import { expect, test, vi } from 'vitest';
import { controls, others } from '../support/gallery';
import { keys, mouse } from '../support/input';
import { background, isVisible, part, parts, render } from '../support/render';
import { button } from '../support/toast';

test.each([false, () => false])('a className of %s adds nothing', (className) => {
  render(
    <D.Slider aria-label="Zoom" className={className}>
      <D.Button className={className} />
    </D.Slider>,
  );
  for (const name of ['slider', 'button']) expect(part(name).className).not.toContain('false');
});

test('null and false take nothing away from a provider', async () => {
  const onPress = vi.fn();
  render(
    <D.MergeProvider values={[[D.ButtonContext, { size: 'sm', style: { margin: 3 }, onPress }]]}>
      <D.Button size={null} style={null} onPress={null} />
      <D.Button style={false} />
      <D.MergeProvider values={[[D.ButtonContext, false]]}>
        <D.Button />
      </D.MergeProvider>
    </D.MergeProvider>,
  );
  for (const each of parts('button')) await mouse.click(each);
  expect(parts('size-sm').map(({ style }) => style.margin)).toEqual(['3px', '3px', '3px']);
  expect(onPress).toHaveBeenCalledTimes(3);
});

test.each(Object.entries({ Button: D.Button, ...controls, ...others }))(
  'hidden hides a %s',
  (_, Sample) => {
    render(<Sample hidden />);
    expect(parts('theme').filter(isVisible)).toEqual([]);
  },
);

test('words beside an icon name a button that has a slot', () => {
  render(
    <D.Carousel aria-label="Tour">
      <D.Button slot="next">
        Continue <svg aria-hidden />
      </D.Button>
    </D.Carousel>,
  );
  expect(button('Continue')).toBe(part('button'));
});

test('a link that buttonRecipe dresses has a ring and a hover, and no underline', async () => {
  render(
    <div style={{ '--detent-motion-duration': '0s' }}>
      <a href="#top" className={D.buttonRecipe()}>
        Prices
      </a>
    </div>,
  );
  const [link, atRest] = [part('button'), background(part('button'))];
  await keys('{Tab}');
  expect(getComputedStyle(link)).toMatchObject({
    outlineStyle: 'solid',
    textDecorationLine: 'none',
  });
  await mouse.move(link);
  await expect.poll(() => background(link)).not.toEqual(atRest);
});

test('recipes that are written inline render nothing again, and undefined keeps the outer', () => {
  const pill = tv({ extend: D.buttonRecipe, base: 'pill' });
  const className = vi.fn();
  const content = <D.Button className={className} />;
  const ui = () => (
    <D.ThemeProvider recipes={{ button: pill }}>
      <D.ThemeProvider recipes={{ button: undefined }}>{content}</D.ThemeProvider>
    </D.ThemeProvider>
  );
  const { rerender } = render(ui());
  className.mockClear();
  rerender(ui());
  expect(className).not.toHaveBeenCalled();
  expect(part('button')).toHaveClass('pill');
});
