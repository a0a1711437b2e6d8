import * as D from 'detent-ui';
import { expect, test } from 'vitest';
import { render } from '../support/render';

/** What a browser's page translation does to each text node. */
function translate(root) {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const nodes = [];
  while (walker.nextNode()) nodes.push(walker.currentNode);
  for (const node of nodes) {
    node.replaceWith(Object.assign(document.createElement('font'), { textContent: node.data }));
  }
}

test.each([
  ['a button', (text) => <D.Button>{text}</D.Button>],
  ['a button of several strings', (text) => <D.Button>Say {text}</D.Button>],
  ['a button of render props', (text) => <D.Button>{() => text}</D.Button>],
  [
    'a button with an icon',
    (text) => (
      <D.Button>
        <svg /> {text}
      </D.Button>
    ),
  ],
  ['a label', (text) => <D.Label>Say {text}</D.Label>],
  ['an output', (text) => <D.Slider aria-label="A" formatValue={() => text} tooltip="always" />],
  ['a mark', (text) => <D.Slider aria-label="A" marks={[{ value: 5, label: text }]} />],
  ['a layer', (text) => <D.CompareSlider before={text} beforeLabel={text} />],
  [
    'a thumb',
    (text) => (
      <D.Slider aria-label="A">
        <D.SliderThumb>{text}</D.SliderThumb>
      </D.Slider>
    ),
  ],
])('after page translation, %s still shows its new text', (_, ui) => {
  const { container, rerender } = render(ui('old'));
  translate(container);
  rerender(ui('new'));
  expect(container.textContent).toContain('new');
  expect(container.textContent).not.toContain('old');
});
