const base = ['theme/', 'parts/text/'];
const button = [...base, 'parts/button/'];
const field = [...button, 'parts/field/'];
const numberField = [...field, 'components/number-field/'];
// Buttons and number fields are parts of a slider too: its steppers and its linked fields.
const slider = [...numberField, 'control/', 'components/slider/'];
const datePicker = [...field, 'components/overlay/', 'components/date-picker/'];

/** For each `detent-ui/styles/<family>.css`, the folders and files of src/ that it is made from. */
export const FAMILIES = {
  button,
  carousel: [...button, 'components/carousel/'],
  'color-slider': [...slider, 'components/color-slider/'],
  'compare-slider': [...base, 'control/', 'components/compare-slider/'],
  'date-picker': datePicker,
  'date-slider': [...slider, ...datePicker, 'components/date-slider/'],
  dial: [...slider, 'components/dial/'],
  'number-field': numberField,
  'number-scrubber': [...field, 'components/number-scrubber/'],
  overlay: [...button, 'components/overlay/'],
  'seek-slider': [...slider, 'components/seek-slider/'],
  slider,
  'split-slider': [...slider, 'components/split-slider/'],
  toast: [...button, 'components/overlay/layer.css', 'components/toast/'],
  'volume-slider': [...slider, 'components/volume-slider/'],
  'xy-pad': [...slider, 'components/xy-pad/'],
};
