import type { Meta } from '@storybook/react-vite';
import { example } from '../example.js';

export default { title: 'Sliders/useSlider' } satisfies Meta;

export const SvgHistogram = example('use-slider/SvgHistogram');
