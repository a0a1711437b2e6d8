import { ColorSlider, Label, parseColor, XYPad, XYPadArea, XYPadThumb } from 'detent-ui';
import { useState } from 'react';

export function ColorPicker() {
  const [color, setColor] = useState(parseColor('hsb(215, 75%, 85%)'));
  const hue = `hsl(${color.getChannelValue('hue')} 100% 50%)`;
  return (
    <div className="flex items-end gap-6">
      <XYPad
        value={{ x: color.getChannelValue('saturation'), y: color.getChannelValue('brightness') }}
        onChange={({ x, y }) =>
          setColor(color.withChannelValue('saturation', x).withChannelValue('brightness', y))
        }
        x={{ label: 'Saturation' }}
        y={{ label: 'Brightness' }}
      >
        <Label>Colour</Label>
        <span className="ms-auto text-sm tabular-nums">{color.toString('hex')}</span>
        <XYPadArea
          className="forced-color-adjust-none"
          style={{
            background: `linear-gradient(transparent, #000), linear-gradient(90deg, #fff, ${hue})`,
          }}
        >
          <XYPadThumb
            className="border-white ring-1 ring-black/60"
            style={{ background: color.toString('css') }}
          />
        </XYPadArea>
      </XYPad>
      <ColorSlider channel="hue" orientation="vertical" value={color} onChange={setColor} />
    </div>
  );
}
