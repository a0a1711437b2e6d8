import { Button, Label, RangeSlider, SliderThumb, SliderTrack, Text } from 'detent-ui';
import { useState } from 'react';

const colorAt = (position: number) => `oklch(0.72 0.17 ${260 + position * 1.8})`;

export function GradientEditor() {
  const [stops, setStops] = useState([0, 45, 100].map((at) => ({ at, color: colorAt(at) })));

  // A stop keeps its colour as it moves past others; a new one takes a colour from its place.
  function onChange(positions: number[]) {
    const unmatched = [...stops];
    const kept = positions.map((at) => {
      const index = unmatched.findIndex((stop) => stop.at === at);
      return index < 0 ? undefined : unmatched.splice(index, 1)[0];
    });
    setStops(
      positions.map(
        (at, index) => kept[index] ?? { at, color: unmatched.shift()?.color ?? colorAt(at) },
      ),
    );
  }

  const gradient = stops.map(({ at, color }) => `${color} ${at}%`).join();

  return (
    <RangeSlider
      value={stops.map((stop) => stop.at)}
      onChange={onChange}
      allowsThumbEditing
      maxThumbs={6}
      collision="swap"
      size="lg"
      color="neutral"
      dir="ltr"
      className="max-w-md gap-x-1 gap-y-2 [--detent-slider-track-size:1.5rem]"
    >
      <Label className="me-auto">Gradient</Label>
      <Button slot="remove" size="sm" />
      <Button slot="add" size="sm" />
      <SliderTrack
        className="rounded-full"
        style={{ backgroundImage: `linear-gradient(90deg, ${gradient})` }}
      >
        {stops.map(({ color }, index) => (
          <SliderThumb
            key={index}
            index={index}
            className="border-3 border-white"
            style={{ background: color }}
          />
        ))}
      </SliderTrack>
      <Text slot="description">
        Press the bar or Enter to add a stop. Drag one away or press Delete to remove it.
      </Text>
    </RangeSlider>
  );
}
