import { Dial, DialFill, DialThumb, DialTrack, Label, SliderOutput } from 'detent-ui';

const knobs = [
  { label: 'Pan', reach: 50, first: -20 },
  { label: 'Pitch', reach: 24, first: 7 },
  { label: 'Detune', reach: 100, first: 0 },
  { label: 'Envelope', reach: 64, first: 40 },
];

export function Synthesiser() {
  return (
    <div className="grid w-fit grid-cols-2 gap-x-1 gap-y-3 sm:grid-cols-4">
      {knobs.map(({ label, reach, first }) => (
        <Dial
          key={label}
          shape="knob"
          drag="vertical"
          minValue={-reach}
          maxValue={reach}
          defaultValue={first}
          resetValue={0}
          formatOptions={{ signDisplay: 'exceptZero' }}
          color="purple"
        >
          <DialTrack>
            <DialFill offset={0} />
            <SliderOutput />
            <DialThumb />
          </DialTrack>
          <Label>{label}</Label>
        </Dial>
      ))}
    </div>
  );
}
