import type { Meta, StoryObj } from '@storybook/react-vite';
import { CompareSlider } from 'detent-ui';
import { example } from '../example.js';

export default { title: 'Sliders/CompareSlider', component: CompareSlider } satisfies Meta<
  typeof CompareSlider
>;

export const Basic: StoryObj<typeof CompareSlider> = {
  args: { label: 'Grading', beforeLabel: 'Raw', afterLabel: 'Graded', className: 'max-w-2xl' },
  render: (args) => (
    <CompareSlider
      {...args}
      before={<img src="lake-raw.svg" alt="A lake, flat and grey" />}
      after={<img src="lake.svg" alt="The same lake in sunset colours" />}
    />
  ),
};

export const Seasons = example('compare-slider/Seasons');
export const LiveThemes = example('compare-slider/LiveThemes');
