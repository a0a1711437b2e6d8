import { CompareSlider } from 'detent-ui';
import type { ContenderProps } from '../../page/contender.js';
import { after, before } from './pictures.js';
import 'detent-ui/styles.css';
import './stage.css';

export const thumb = '.detent-compare-slider-handle';
// To match react-compare-slider, which cannot be controlled.
export const isControlled = false;

export default function Detent({ value, onChange }: ContenderProps) {
  return (
    <CompareSlider
      before={<img src={before} alt="Before" />}
      after={<img src={after} alt="After" />}
      defaultValue={value}
      onChange={onChange}
    />
  );
}
