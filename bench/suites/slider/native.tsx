import type { ContenderProps } from '../../page/contender.js';

// At the initial value, the thumb is at the centre of the input.
export const thumb = 'input';

export default function Native({ value, onChange }: ContenderProps) {
  return (
    <input
      type="range"
      aria-label="Volume"
      style={{ width: '100%' }}
      value={value}
      onChange={(event) => onChange(event.target.valueAsNumber)}
    />
  );
}
