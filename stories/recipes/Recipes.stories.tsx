import type { Meta } from '@storybook/react-vite';
import { example } from '../example.js';

export default { title: 'Guides/Recipes' } satisfies Meta;

export const Fader = example('recipes/Fader');
export const Bar = example('recipes/Bar');
export const Hairline = example('recipes/Hairline');
