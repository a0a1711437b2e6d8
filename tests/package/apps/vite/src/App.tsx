import { MergeProvider, Slider, SliderThumbContext } from 'detent-ui';
import { useState } from 'react';

export function App() {
  const [volume, setVolume] = useState(30);
  return (
    <main>
      <section data-testid="plain">
        <Slider label="Volume" value={volume} onChange={setVolume} />
        <p>The volume is {volume}</p>
      </section>
      <section data-testid="merged">
        <MergeProvider values={[[SliderThumbContext, { className: 'square' }]]}>
          <Slider label="Bass" defaultValue={30} />
        </MergeProvider>
      </section>
      <section data-testid="brand" className="brand">
        <Slider label="Treble" defaultValue={30} />
      </section>
      <section data-testid="dark" className="dark">
        <Slider label="Balance" defaultValue={30} />
      </section>
    </main>
  );
}
