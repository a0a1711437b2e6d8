import type { Meta, StoryObj } from '@storybook/react-vite';
import { SeekSlider } from 'detent-ui';
import { example } from '../example.js';

export default { title: 'Sliders/SeekSlider', component: SeekSlider } satisfies Meta<
  typeof SeekSlider
>;

export const Basic: StoryObj<typeof SeekSlider> = {
  args: {
    label: 'Morning tape',
    defaultValue: 65,
    maxValue: 200,
    buffered: [[0, 130]],
    chapters: [
      { start: 0, label: 'Intro' },
      { start: 40, label: 'Verse' },
      { start: 150, label: 'Outro' },
    ],
    className: 'max-w-md pt-10',
  },
};

export const Player = example('seek-slider/Player');
