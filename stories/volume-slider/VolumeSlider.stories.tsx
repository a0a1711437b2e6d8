import type { Meta, StoryObj } from '@storybook/react-vite';
import { VolumeSlider } from 'detent-ui';
import { example } from '../example.js';

export default { title: 'Sliders/VolumeSlider', component: VolumeSlider } satisfies Meta<
  typeof VolumeSlider
>;

export const Basic: StoryObj<typeof VolumeSlider> = { args: { defaultValue: 0.6 } };

export const Player = example('seek-slider/Player');
