import {
  CompareSlider,
  CompareSliderHandle,
  CompareSliderItem,
  CompareSliderLabel,
  Slider,
} from 'detent-ui';
import { useState } from 'react';

export function LiveThemes() {
  const [bass, setBass] = useState(65);
  const [treble, setTreble] = useState(30);
  const panel = (
    <div className="grid gap-5 p-6 pt-14">
      <Slider label="Bass" value={bass} onChange={setBass} />
      <Slider label="Treble" value={treble} onChange={setTreble} color="pink" />
    </div>
  );

  return (
    <CompareSlider
      label="Modes"
      dragTarget="handle"
      aspectRatio="auto"
      size="sm"
      className="max-w-xl"
    >
      <CompareSliderItem slot="before" className="light bg-zinc-100">
        {panel}
        <CompareSliderLabel>Light</CompareSliderLabel>
      </CompareSliderItem>
      <CompareSliderItem slot="after" className="dark bg-zinc-900">
        {panel}
        <CompareSliderLabel>Dark</CompareSliderLabel>
      </CompareSliderItem>
      <CompareSliderHandle />
    </CompareSlider>
  );
}
