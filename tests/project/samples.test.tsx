import { ToastRegion } from 'detent-ui';
import samples from 'virtual:samples';
import { expect, test } from 'vitest';
import { render } from '../support/render';

test('most samples of the manual can run', () => {
  expect(samples.length).toBeGreaterThan(80);
});

// A warning or an error in the console fails a test too.
test.each(samples)('$name draws something', ({ drawn }) => {
  render(<ToastRegion />);
  for (const element of drawn) {
    expect(render(element).container.childElementCount).toBeGreaterThan(0);
  }
});
