import { DateSlider, type PointValue } from 'date-slider-lib';
import { useMemo } from 'react';
import type { ContenderProps } from '../../page/contender.js';
import 'date-slider-lib/style.css';
import './stage.css';

export const thumb = '[role=slider]';
// Its onChange waits until the thumb has rested for 100 ms.
export const readValue = () => document.querySelector(thumb)!.ariaValueNow!;

// It ignores the wheel.
export const scrollsBy = 'drag';
export const viewport = '[role=group] > div';
export const labels = '.scale-label';
export function readScroll() {
  const { style } = document.querySelector<HTMLElement>(`${viewport} > div`)!;
  return -parseFloat(style.transform.slice('translate('.length));
}

const min = new Date('2016-01-01');
const max = new Date('2025-12-31');
export const initialValue = new Date('2021-06-15');

const behavior = { scrollable: true };
const classNames = { scaleLabel: 'scale-label' };
// The date label is the counterpart of SliderPreview.
const layout = { width: 800, dateLabelEnabled: true };

export default function DateSliderLib({ value, onChange }: ContenderProps<Date>) {
  const selection = useMemo(() => ({ point: value }), [value]);
  return (
    <DateSlider
      mode="point"
      initialTimeUnit="day"
      min={min}
      max={max}
      value={selection}
      onChange={(next) => onChange((next as PointValue).point)}
      behavior={behavior}
      classNames={classNames}
      layout={layout}
    />
  );
}
