import { RangeSlider } from 'detent-ui';

export function Collisions() {
  return (
    <div className="grid max-w-sm gap-6">
      <RangeSlider label="Stop" defaultValue={[20, 40]} />
      <RangeSlider
        label="Push, 10 apart"
        defaultValue={[20, 40, 70]}
        collision="push"
        minDistance={10}
      />
      <RangeSlider label="Swap" defaultValue={[20, 40]} collision="swap" />
      <RangeSlider label="Fixed start" defaultValue={[20, 60]} disabledThumbs={[0]} />
    </div>
  );
}
