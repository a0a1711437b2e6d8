import { MantineProvider, Slider } from '@mantine/core';
import type { ContenderProps } from '../../page/contender.js';
import '@mantine/core/styles.css';

export const thumb = '.mantine-Slider-thumb';
export const Provider = MantineProvider;

// No other contender shows its value in a tooltip.
export default function Mantine({ value, onChange }: ContenderProps) {
  return <Slider thumbLabel="Volume" label={null} value={value} onChange={onChange} />;
}
