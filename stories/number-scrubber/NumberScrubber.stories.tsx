import type { Meta, StoryObj } from '@storybook/react-vite';
import { NumberScrubber } from 'detent-ui';
import { example } from '../example.js';

export default { title: 'Sliders/NumberScrubber', component: NumberScrubber } satisfies Meta<
  typeof NumberScrubber
>;

export const Basic: StoryObj<typeof NumberScrubber> = {
  args: { label: 'Width', defaultValue: 100 },
};

export const Transform = example('number-scrubber/Transform');
