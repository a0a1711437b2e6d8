import { Label, SliderOutput, XYPad, XYPadArea, XYPadThumb } from 'detent-ui';
import { useState } from 'react';

const formatOptions = { style: 'unit', unit: 'percent' } as const;

export function FocalPoint() {
  const [point, setPoint] = useState({ x: 70, y: 60 });
  return (
    <div className="flex flex-wrap items-end gap-4">
      <XYPad
        value={point}
        onChange={setPoint}
        resetValue={{ x: 50, y: 50 }}
        x={{ label: 'From the left', formatOptions }}
        y={{ label: 'From the bottom', formatOptions }}
        className="w-80"
      >
        <Label>Focal point</Label>
        <SliderOutput />
        <XYPadArea className="aspect-video">
          <img src="lake.svg" alt="" />
          <XYPadThumb />
        </XYPadArea>
      </XYPad>
      {['h-28 w-16', 'h-12 w-48'].map((size) => (
        <img
          key={size}
          src="lake.svg"
          alt="A crop of the lake around the focal point"
          className={`${size} rounded-lg object-cover`}
          style={{ objectPosition: `${point.x}% ${100 - point.y}%` }}
        />
      ))}
    </div>
  );
}
