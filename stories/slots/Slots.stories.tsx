import type { Meta } from '@storybook/react-vite';
import { example } from '../example.js';

export default { title: 'Guides/Slots' } satisfies Meta;

export const Overrides = example('slots/Overrides');
export const Counter = example('slots/Counter');
