import type { Meta, StoryObj } from '@storybook/react-vite';
import { Dial } from 'detent-ui';
import { example } from '../example.js';

export default { title: 'Sliders/Dial', component: Dial } satisfies Meta<typeof Dial>;

export const Basic: StoryObj<typeof Dial> = { args: { label: 'Gain', defaultValue: 40 } };

export const Thermostat = example('dial/Thermostat');
export const Synthesiser = example('dial/Synthesiser');
export const Bedtime = example('dial/Bedtime');
