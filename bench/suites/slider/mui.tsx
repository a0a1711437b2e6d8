import Slider from '@mui/material/Slider';
import type { ContenderProps } from '../../page/contender.js';

export const thumb = '.MuiSlider-thumb';

// The default theme needs no provider.
export default function Mui({ value, onChange }: ContenderProps) {
  return <Slider aria-label="Volume" value={value} onChange={(_, next) => onChange(next)} />;
}
