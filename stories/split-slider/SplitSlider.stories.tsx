import type { Meta, StoryObj } from '@storybook/react-vite';
import { SplitSlider } from 'detent-ui';
import { example } from '../example.js';

export default { title: 'Sliders/SplitSlider', component: SplitSlider } satisfies Meta<
  typeof SplitSlider
>;

export const Basic: StoryObj<typeof SplitSlider> = {
  args: {
    label: 'Portfolio',
    startLabel: 'Stocks',
    endLabel: 'Bonds',
    defaultValue: 0.6,
    className: 'max-w-lg',
  },
};

export const Bill = example('split-slider/Bill');
export const Budget = example('split-slider/Budget');
export const Composed = example('split-slider/Composed');
