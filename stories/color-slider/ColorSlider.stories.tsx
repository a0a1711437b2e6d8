import type { Meta, StoryObj } from '@storybook/react-vite';
import { ColorSlider } from 'detent-ui';
import { example } from '../example.js';

export default { title: 'Sliders/ColorSlider', component: ColorSlider } satisfies Meta<
  typeof ColorSlider
>;

export const Basic: StoryObj<typeof ColorSlider> = {
  args: { channel: 'hue', defaultValue: '#3b82f6', className: 'max-w-sm' },
};

export const Channels = example('color-slider/Channels');
export const Hex = example('color-slider/Hex');
