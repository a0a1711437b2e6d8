import type { Meta, StoryObj } from '@storybook/react-vite';
import { Slider } from 'detent-ui';
import { example } from '../example.js';

export default { title: 'Sliders/Slider', component: Slider } satisfies Meta<typeof Slider>;

export const Basic: StoryObj<typeof Slider> = {
  args: { label: 'Volume', defaultValue: 30, className: 'max-w-sm' },
};

export const Shapes = example('slider/Shapes');
export const Composed = example('slider/Composed');
export const Survey = example('slider/Survey');
export const States = example('slider/States');
export const Marks = example('slider/Marks');
export const ListedSteps = example('slider/ListedSteps');
export const Frequency = example('slider/Frequency');
export const Buffered = example('slider/Buffered');
export const Inspector = example('slider/Inspector');
export const Equaliser = example('slider/Equaliser');
export const HookForm = example('slider/HookForm');
export const Undo = example('slider/Undo');
