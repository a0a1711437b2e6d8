'use client';

import { Slider, SliderStateContext, SliderThumb, SliderTrack, useSlider } from 'detent-ui';
import { useContext } from 'react';

/** App code that reads our state. React Compiler would leave it stale if we mutated that. */
export function Headless() {
  const { state, thumbs, groupProps, trackProps } = useSlider({
    'aria-label': 'Own',
    defaultValue: 20,
  });
  const thumb = thumbs[0]!;
  return (
    <section>
      <div id="hook">
        <div {...groupProps}>
          <div {...trackProps} className="own-track">
            <div
              {...thumb.thumbProps}
              className="own-thumb"
              style={{ insetInlineStart: `${thumb.position * 100}%` }}
            >
              <input {...thumb.inputProps} />
            </div>
          </div>
        </div>
        <span className="reading">{state.getThumbValue(0)}</span>
      </div>
      <Slider id="context" aria-label="Composed" defaultValue={20} step={10}>
        <SliderTrack>
          <SliderThumb />
        </SliderTrack>
        <Reading />
      </Slider>
    </section>
  );
}

function Reading() {
  const state = useContext(SliderStateContext)!;
  return <span className="reading">{state.getThumbValue(0)}</span>;
}
