import * as D from 'detent-ui';
import { Tab, TabList, TabPanel, Tabs } from 'react-aria-components';
import { expect, test } from 'vitest';
import { controls, others } from '../support/gallery';
import { frame } from '../support/input';
import { part, render } from '../support/render';

const samples = {
  ...controls,
  ...others,
  'CompareSlider with a hint': () => <D.CompareSlider hint />,
  'Carousel that plays': () => <D.Carousel aria-label="News" slides={['A', 'B']} autoplay />,
};

// Tabs renders its children once more in a <template>, whose document has no window.
test.each(Object.entries(samples))("a %s renders beside React Aria's tabs", async (_, Sample) => {
  const errors = [];
  render(
    <Tabs>
      <Sample />
      <TabList aria-label="Pages">
        <Tab id="one">One</Tab>
      </TabList>
      <TabPanel id="one" />
    </Tabs>,
    { onError: (error) => errors.push(error.message) },
  );
  await frame();
  expect([errors, !!part('theme')]).toEqual([[], true]);
});
