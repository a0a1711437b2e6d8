import type { Meta, StoryObj } from '@storybook/react-vite';
import { Carousel } from 'detent-ui';
import { example } from '../example.js';

export default { title: 'Sliders/Carousel', component: Carousel } satisfies Meta<typeof Carousel>;

export const Basic: StoryObj<typeof Carousel> = {
  args: { 'aria-label': 'The lake', className: 'max-w-xl' },
  render: (args) => (
    <Carousel
      {...args}
      slides={[
        <img key="dusk" src="lake.svg" alt="At sunset" />,
        <img key="summer" src="lake-summer.svg" alt="In summer" />,
        <img key="winter" src="lake-winter.svg" alt="In winter" />,
        <img key="night" src="lake-night.svg" alt="At night" />,
      ]}
    />
  ),
};

export const Cards = example('carousel/Cards');
export const Autoplay = example('carousel/Autoplay');
export const Gallery = example('carousel/Gallery');
export const AutoHeight = example('carousel/AutoHeight');
export const Centred = example('carousel/Centred');
export const FreeScrolling = example('carousel/FreeScrolling');
