import { ColorArea, ColorThumb, parseColor, type Color } from 'react-aria-components';
import type { ContenderProps } from '../../page/contender.js';
import './stage.css';

export const thumb = '.react-aria-ColorThumb';
export const initialValue = parseColor('hsb(200, 50%, 50%)');

export default function Rac({ value, onChange }: ContenderProps<Color>) {
  return (
    <ColorArea
      aria-label="Point"
      xChannel="saturation"
      yChannel="brightness"
      value={value}
      onChange={onChange}
      style={{ width: 200, height: 200 }}
    >
      <ColorThumb style={{ width: 14, height: 14, border: '2px solid', borderRadius: '50%' }} />
    </ColorArea>
  );
}
