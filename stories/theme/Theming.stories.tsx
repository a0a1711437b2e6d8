import type { Meta } from '@storybook/react-vite';
import { example } from '../example.js';

export default { title: 'Guides/Theming' } satisfies Meta;

export const Palette = example('theme/Palette');
export const Sizes = example('theme/Sizes');
export const Variables = example('theme/Variables');
