import { Carousel } from 'detent-ui';
import { expect, vi } from 'vitest';
import { page } from 'vitest/browser';
import { frame, mouse, touch } from '../../support/input';
import { box, part, parts, render } from '../../support/render';

export const cards = (names) =>
  [...names].map((name) => (
    <div key={name} style={{ height: 120 }}>
      {name}
    </div>
  ));
export const button = (name) => page.getByRole('button', { name, exact: true }).element();
export const track = () => part('carousel-track');
export const offsetOf = (slide) => Math.round(box(slide).left - box(track()).left);
export const slideOf = (name) =>
  parts('carousel-slide').find((slide) => slide.textContent === name);
export const shown = () =>
  parts('carousel-slide').find((slide) => Math.abs(offsetOf(slide)) < 2)?.textContent;
export const comesTo = (name) => expect.poll(shown, { timeout: 4000 }).toBe(name);
export const said = () => document.querySelector('[data-live-announcer][aria-live]')?.textContent;
export const settle = async () => (await frame(), await frame());
export const pointers = Object.entries({ mouse, touch });

export async function mount(props?, wrap = (...[carousel]) => carousel, Component = Carousel) {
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
