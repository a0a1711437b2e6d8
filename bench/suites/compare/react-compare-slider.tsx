import { ReactCompareSlider, ReactCompareSliderImage } from 'react-compare-slider';
import type { ContenderProps } from '../../page/contender.js';
import { after, before } from './pictures.js';
import './stage.css';

export const thumb = '.__rcs-handle-button';
export const isControlled = false;

export default function Rcs({ value, onChange }: ContenderProps) {
  return (
    <ReactCompareSlider
      itemOne={<ReactCompareSliderImage src={before} alt="Before" />}
      itemTwo={<ReactCompareSliderImage src={after} alt="After" />}
      defaultPosition={value}
      onPositionChange={onChange}
      style={{ height: 450 }}
    />
  );
}
