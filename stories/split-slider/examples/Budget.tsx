import { Button, SplitSlider, type SplitSegment } from 'detent-ui';
import { useState } from 'react';

const all: SplitSegment[] = [
  { id: 'rent', label: 'Rent', color: 'blue', minValue: 0.2 },
  { id: 'food', label: 'Groceries', color: 'orange', minValue: 0.1 },
  { id: 'savings', label: 'Savings', color: 'green' },
  { id: 'travel', label: 'Travel', color: 'pink' },
];

export function Budget() {
  const [hasTravel, setHasTravel] = useState(true);
  return (
    <div className="grid max-w-xl justify-items-start gap-4">
      <SplitSlider
        label="Monthly budget"
        segments={hasTravel ? all : all.slice(0, 3)}
        defaultValue={[0.4, 0.25, 0.2, 0.15]}
      />
      <Button size="sm" variant="outline" onPress={() => setHasTravel(!hasTravel)}>
        {hasTravel ? 'Remove travel' : 'Add travel'}
      </Button>
    </div>
  );
}
