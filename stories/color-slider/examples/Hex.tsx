import { ColorSlider } from 'detent-ui';
import { useState } from 'react';

export function Hex() {
  const [hex, setHex] = useState('#1d4ed8');
  return (
    <div className="flex max-w-md items-center gap-5">
      <div className="size-20 shrink-0 rounded-xl" style={{ background: hex }} />
      <div className="grid flex-1 gap-1">
        <ColorSlider
          label={hex}
          channel="hue"
          output="name"
          value={hex}
          onChange={(color) => setHex(color.toString('hex'))}
        />
        <ColorSlider
          aria-label="Lightness"
          channel="lightness"
          value={hex}
          onChange={(color) => setHex(color.toString('hex'))}
        />
      </div>
    </div>
  );
}
