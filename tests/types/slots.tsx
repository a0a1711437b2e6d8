import { ButtonContext, MergeProvider, RangeSlider, Slider, SliderThumbContext } from 'detent-ui';
import { TagListContext } from 'react-aria-components';

/** Checked by `tsc`: each expected error fails the check if it stops being one. */
export const accepted = (
  <MergeProvider
    values={[
      [SliderThumbContext, { className: ({ isDragging }) => `${isDragging}` }],
      [SliderThumbContext, { isDisabled: true, slots: { end: { style: { opacity: 1 } } } }],
      [ButtonContext, { size: 'sm', onPress: (event) => event.pointerType }],
      [TagListContext, { className: 'tags' }],
    ]}
  >
    <Slider onChange={(value) => value.toFixed()} />
    <Slider defaultValue={5} onChange={(value) => value.toFixed()} />
    <Slider defaultValue={[1, 2]} onChange={(value) => value.join()} />
    <RangeSlider onChange={(value) => value.join()} />
  </MergeProvider>
);

export const refused = [
  // @ts-expect-error a size that does not exist
  <MergeProvider values={[[ButtonContext, { size: 'huge' }]]} />,
  // @ts-expect-error another part's prop
  <MergeProvider values={[[SliderThumbContext, { size: 'sm' }]]} />,
  // @ts-expect-error a wrong type inside a slot
  <MergeProvider values={[[SliderThumbContext, { slots: { end: { index: '1' } } }]]} />,
  <MergeProvider
    values={[
      [ButtonContext, {}],
      // @ts-expect-error a render prop that the part does not have
      [SliderThumbContext, { className: (values) => values.isPressed }],
    ]}
  />,
  // @ts-expect-error a range of one number
  <RangeSlider value={5} />,
];

export const classes = <RangeSlider classNames={{ thumb: 'rounded-sm', track: false }} />;
// @ts-expect-error no such slot in its recipe
export const misspelt = <RangeSlider classNames={{ thunb: 'rounded-sm' }} />;
