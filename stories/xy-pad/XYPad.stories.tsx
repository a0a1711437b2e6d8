import type { Meta, StoryObj } from '@storybook/react-vite';
import { XYPad } from 'detent-ui';
import { example } from '../example.js';

export default { title: 'Sliders/XYPad', component: XYPad } satisfies Meta<typeof XYPad>;

export const Basic: StoryObj<typeof XYPad> = {
  args: { label: 'Position', defaultValue: { x: 30, y: 60 } },
};

export const FocalPoint = example('xy-pad/FocalPoint');
export const ColorPicker = example('xy-pad/ColorPicker');
