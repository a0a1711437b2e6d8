import { Drawer as BaseDrawer } from '@base-ui/react/drawer';
import { Carousel } from 'detent-ui';
import { Drawer as Vaul } from 'vaul';
import { describe, expect, test, vi } from 'vitest';
import { centreOf, mouse, touch } from '../../support/input';
import { box, part, render } from '../../support/render';

const style = { position: 'fixed', inset: '0 0 0 auto', width: 400 } as const;

// Each closes by a swipe to the right, which is also the way to the previous slide.
const drawers = {
  Vaul: ({ children, onOpenChange }) => (
    <Vaul.Root open direction="right" onOpenChange={onOpenChange}>
      <Vaul.Portal>
        <Vaul.Content aria-describedby={undefined} style={{ ...style, animation: 'none' }}>
          <Vaul.Title>Photos</Vaul.Title>
          {children}
        </Vaul.Content>
      </Vaul.Portal>
    </Vaul.Root>
  ),
  'Base UI': ({ children, onOpenChange }) => (
    <BaseDrawer.Root open swipeDirection="right" onOpenChange={onOpenChange}>
      <BaseDrawer.Portal>
        <BaseDrawer.Viewport>
          <BaseDrawer.Popup style={{ ...style, translate: 'var(--drawer-swipe-movement-x)' }}>
            {children}
          </BaseDrawer.Popup>
        </BaseDrawer.Viewport>
      </BaseDrawer.Portal>
    </BaseDrawer.Root>
  ),
};

describe.each(Object.entries(drawers))('in a drawer of %s', (_, Drawer) => {
  test.each(Object.entries({ mouse, touch }))(
    'a %s drag moves only the slides',
    async (_, pointer) => {
      const [onOpenChange, onIndexChange] = [vi.fn(), vi.fn()];
      const slides = ['A', 'B'].map((name) => <div key={name} style={{ height: 150 }} />);
      render(
        <Drawer onOpenChange={onOpenChange}>
          <Carousel aria-label="Photos" defaultIndex={1} {...{ slides, onIndexChange }} />
        </Drawer>,
      );
      await expect.poll(() => part('carousel-slide[inert]')).toBeTruthy();
      const track = part('carousel-track');
      const { left } = box(track);
      const [from, ...path] = [-150, -146, -130, 0, 150].map((x) => centreOf(track, x));
      await pointer.down(from);
      for (const point of path) await pointer.move(point);
      await expect.poll(() => box(track).left).toBeCloseTo(left, 0);
      await pointer.up();
      expect([onIndexChange.mock.calls, onOpenChange.mock.calls]).toEqual([[[0]], []]);
      expect(box(track).left).toBeCloseTo(left, 0);
    },
  );
});
