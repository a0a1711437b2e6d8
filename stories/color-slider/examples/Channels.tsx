import { ColorSlider, parseColor } from 'detent-ui';
import { useState } from 'react';

export function Channels() {
  const [color, setColor] = useState(parseColor('hsla(215, 85%, 50%, 0.9)'));
  return (
    <div className="grid max-w-2xl gap-x-10 gap-y-3 sm:grid-flow-col sm:grid-cols-2 sm:grid-rows-4">
      {(
        ['hue', 'saturation', 'lightness', 'alpha', 'red', 'green', 'blue', 'brightness'] as const
      ).map((channel) => (
        <ColorSlider key={channel} channel={channel} value={color} onChange={setColor} />
      ))}
    </div>
  );
}
