import { until, type User } from './User.js';

/** By element, its box and its computed styles. */
export type Look = Record<string, Record<string, string>>;

/** What would show if it changed. Borders count only where they have a width. */
export const VISIBLE = new RegExp(
  `^(${[
    'color|background-(color|image)|box-shadow|fill|stroke|opacity|visibility|cursor',
    'font-(family|size|weight|style|variant-numeric)|letter-spacing|text-(transform|decoration-line)',
    'border-(top|right|bottom|left)-(width|style|color)|border-.*-radius',
    'transform|translate|rotate|scale|clip-path',
  ].join('|')})$`,
);
export const EVERY = /^(?!--)/;

function read(roots: HTMLElement[], pattern: string) {
  const look: Look = {};
  const names = [...getComputedStyle(roots[0]!)].filter((name) => new RegExp(pattern).test(name));
  const stylesOf = (style: CSSStyleDeclaration) =>
    Object.fromEntries(
      names
        .filter((name) => {
          const side = /^border-(\w+)-(style|color)$/.exec(name)?.[1];
          return !side || style.getPropertyValue(`border-${side}-width`) !== '0px';
        })
        .map((name) => [name, style.getPropertyValue(name)]),
    );

  function visit(element: Element, path: string, origin: DOMRect) {
    const { x, y, width, height } = element.getBoundingClientRect();
    // What is there for keys and screen readers alone has no look.
    const isClipped = getComputedStyle(element).clipPath === 'inset(50%)';
    if (isClipped || !element.checkVisibility() || element.matches('input[type=range]')) return;
    const key = `${path} ${element.localName}.${[...element.classList].join('.')}`;
    const box = [x - origin.x, y - origin.y, width, height].map((n) => +n.toFixed(1)).join(' ');
    look[key] = { box, ...stylesOf(getComputedStyle(element)) };
    for (const pseudo of ['::before', '::after']) {
      const style = getComputedStyle(element, pseudo);
      if (style.content !== 'none') look[key + pseudo] = stylesOf(style);
    }
    [...element.children].forEach((child, index) => visit(child, `${path}/${index}`, origin));
  }
  roots.forEach((root, index) => visit(root, `${index}`, root.getBoundingClientRect()));
  // As text, since Playwright is slow to copy a large object.
  return JSON.stringify(look);
}

/** The look of what matches `selector`, once nothing moves. */
export async function lookOf(user: User, selector: string, properties: RegExp): Promise<Look> {
  await user.find(selector);
  await until(() =>
    user.all(selector, ([one]) =>
      (one!.getRootNode() as Document).getAnimations().some((it) => it.playState === 'running'),
    ),
  ).toBe(false);
  return JSON.parse(await user.all(selector, read, properties.source));
}

/** The look of the open gallery at rest, in mid-gesture, and with each overlay open. */
export async function galleryLooks(user: User, properties: RegExp) {
  const looks: Record<string, Look> = {};
  const take = async (name: string, selector: string) => {
    looks[name] = await lookOf(user, selector, properties);
  };
  await take('at rest', '#gallery > section > .detent-theme');

  await user.press('Tab');
  await take('focused', '#slider > *');
  await user.driver.mouse(await user.find('#date .detent-slider-thumb'), 'down');
  await take('pressed', '#date > *');
  await user.driver.mouse('up');

  await user.hover('#tooltip button');
  await take('tooltip', '.detent-tooltip');
  await take('hovered', '#tooltip button');

  await user.click('#raised button');
  await user.click('#declared button');
  await until(() => user.count('.detent-toast')).toBe(2);
  await take('toasts', '.detent-toast-region');

  await user.click('#picker .detent-button');
  await take('popover', '.detent-popover');
  return looks;
}

/** A line for each property that differs, which is easier to read than two objects. */
export function differences(actual: Record<string, Look>, expected: Record<string, Look>) {
  const keys = (...objects: (object | undefined)[]) => Object.keys(Object.assign({}, ...objects));
  return keys(actual, expected).flatMap((state) =>
    keys(actual[state], expected[state]).flatMap((element) => {
      const [got, wanted] = [actual[state]?.[element], expected[state]?.[element]];
      if (!got || !wanted) return `${state}: ${element} is ${got ? 'extra' : 'missing'}`;
      return keys(got, wanted)
        .filter((name) => got[name] !== wanted[name])
        .map((name) => `${state}: ${element} { ${name}: ${got[name]}, not ${wanted[name]} }`);
    }),
  );
}
