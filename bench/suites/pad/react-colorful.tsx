import { HsvColorPicker, type HsvColor } from 'react-colorful';
import type { ContenderProps } from '../../page/contender.js';
import './stage.css';

export const thumb = '.react-colorful__saturation-pointer';
export const initialValue = { h: 200, s: 50, v: 50 };

// Its area comes only with a hue slider, which takes 24 px.
export default function Colorful({ value, onChange }: ContenderProps<HsvColor>) {
  return <HsvColorPicker color={value} onChange={onChange} style={{ height: 224 }} />;
}
