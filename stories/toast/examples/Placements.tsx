import {
  Button,
  createToastQueue,
  ToastRegion,
  type ToastPlacement,
  type Variant,
} from 'detent-ui';
import { useState } from 'react';

const queue = createToastQueue();
const choices: [ToastPlacement, Variant][] = [
  ['top start', 'outline'],
  ['top', 'soft'],
  ['top end', 'solid'],
  ['bottom start', 'gradient'],
  ['bottom', 'solid'],
  ['bottom end', 'soft'],
];

export function Placements() {
  const [placement, setPlacement] = useState<ToastPlacement>('top');
  return (
    <div className="grid max-w-md grid-cols-3 gap-2">
      {choices.map(([place, variant]) => (
        <Button
          key={place}
          variant="outline"
          onPress={() => {
            setPlacement(place);
            queue.success(`At the ${place}`, {
              description: `The ${variant} variant.`,
              variant,
              action: { label: 'Got it' },
            });
          }}
        >
          {place}
        </Button>
      ))}
      <ToastRegion queue={queue} placement={placement} aria-label="Placements" />
    </div>
  );
}
