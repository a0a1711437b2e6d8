import { Button, RangeSlider, Slider } from 'detent-ui';
import { useState } from 'react';

const ENDS = [
  { value: 0, label: 'Not at all' },
  { value: 10, label: 'Certainly' },
];

export function Survey() {
  const [sent, setSent] = useState('');
  return (
    <form
      className="grid max-w-sm gap-6"
      action={(data) => setSent(`You answered ${data.get('score')}.`)}
    >
      <Slider
        label="Would you stay here again?"
        name="score"
        maxValue={10}
        marks={ENDS}
        defaultValue={null}
        isRequired
      />
      <RangeSlider
        label="A fair price for a night"
        name="price"
        maxValue={300}
        defaultValue={null}
      />
      <div className="flex items-center gap-3">
        <Button type="submit">Send</Button>
        <output className="text-sm">{sent}</output>
      </div>
    </form>
  );
}
