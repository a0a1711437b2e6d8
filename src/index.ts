export {
  DEFAULT_SLOT,
  Provider,
  useSlottedContext,
  type ContextValue,
  type SlotProps,
} from './slots/aria.js';
export { ClearProvider, type ClearProviderProps } from './slots/ClearProvider.js';
export { MergeProvider, type MergeProviderProps } from './slots/MergeProvider.js';
export { mergeProps } from './slots/mergeProps.js';
export { useContextProps } from './slots/useSlotProps.js';

export type {
  Color,
  CustomTheme,
  DialShape,
  Size,
  SliderShape,
  ThemeProps,
  Variant,
} from './theme/props.js';
export { themeRecipe } from './theme/recipe.js';
export type { Recipes } from './theme/look.js';
export { rangeSliderRecipe, sliderRecipe } from './control/recipe.js';
export { carouselRecipe } from './components/carousel/recipe.js';
export { colorSliderRecipe } from './components/color-slider/recipe.js';
export { volumeSliderRecipe } from './components/volume-slider/recipe.js';
export { compareSliderRecipe } from './components/compare-slider/recipe.js';
export { dialRecipe } from './components/dial/recipe.js';
export { xyPadRecipe } from './components/xy-pad/recipe.js';
export { splitSliderRecipe } from './components/split-slider/recipe.js';
export { dateSliderRecipe, dateRangeSliderRecipe } from './components/date-slider/recipe.js';
export {
  dateFieldRecipe,
  dateRangePickerRecipe,
  rangeCalendarRecipe,
} from './components/date-picker/recipe.js';
export { fieldRecipe } from './parts/field/recipe.js';
export { numberFieldRecipe } from './components/number-field/recipe.js';
export { popoverRecipe, tooltipRecipe } from './components/overlay/recipe.js';
export { toastRecipe } from './components/toast/recipe.js';
export { textRecipe } from './parts/text/recipe.js';
export { buttonRecipe } from './parts/button/recipe.js';
export { ThemeProvider, type ThemeProviderProps } from './theme/ThemeProvider.js';
export { StringsContext, type Strings } from './intl/strings.js';

export { Button, ButtonContext, type ButtonProps } from './parts/button/Button.js';
export { Group, GroupContext, type GroupProps } from './parts/field/Group.js';
export { Input, InputContext, type InputProps } from './parts/field/Input.js';
export {
  NumberField,
  NumberFieldContext,
  type NumberFieldProps,
} from './components/number-field/NumberField.js';
export { Label, LabelContext, type LabelProps } from './parts/text/Label.js';
export { Text, TextContext, type TextProps } from './parts/text/Text.js';

export type { Scale } from './model/axes/scales.js';
export { SliderStateContext, type SliderRenderProps } from './control/context.js';
export type {
  Mark,
  SliderSegmentData,
  SliderState,
  SliderThumbData,
  SliderTickData,
} from './engine/data.js';
export type { ChangeDetails, ChangeReason } from './engine/props.js';
export {
  RangeSlider,
  RangeSliderContext,
  type RangeSliderProps,
} from './components/slider/RangeSlider.js';
export { Slider, SliderContext, type SliderProps } from './components/slider/Slider.js';
export {
  SliderFill,
  SliderFillContext,
  type SliderFillProps,
  type SliderFillRenderProps,
} from './components/slider/SliderFill.js';
export {
  SliderMark,
  SliderMarkContext,
  type SliderMarkProps,
  type SliderMarkRenderProps,
} from './components/slider/SliderMark.js';
export {
  SliderMarks,
  SliderMarksContext,
  type SliderMarksProps,
  type SliderMarksRenderProps,
} from './components/slider/SliderMarks.js';
export {
  SliderOutput,
  SliderOutputContext,
  type SliderOutputProps,
} from './components/slider/SliderOutput.js';
export {
  SliderPreview,
  SliderPreviewContext,
  type SliderPreviewProps,
  type SliderPreviewRenderProps,
} from './components/slider/SliderPreview.js';
export {
  SliderSegment,
  SliderSegmentContext,
  type SliderSegmentProps,
  type SliderSegmentRenderProps,
} from './components/slider/SliderSegment.js';
export {
  SliderSegments,
  SliderSegmentsContext,
  type SliderSegmentsProps,
  type SliderSegmentsRenderProps,
} from './components/slider/SliderSegments.js';
export { SliderThumb } from './components/slider/SliderThumb.js';
export {
  SliderThumbContext,
  type SliderThumbProps,
  type SliderThumbRenderProps,
} from './control/thumbContext.js';
export {
  SliderTooltip,
  SliderTooltipContext,
  type SliderTooltipProps,
  type SliderTooltipRenderProps,
} from './components/slider/SliderTooltip.js';
export {
  SliderTrack,
  SliderTrackContext,
  type SliderTrackProps,
  type SliderTrackRenderProps,
} from './components/slider/SliderTrack.js';
export type { SliderOptions } from './control/numberOptions.js';
export { useSlider, type SliderAria, type SliderHoverData } from './components/slider/useSlider.js';
export type { SliderRootRenderProps } from './control/useRoot.js';

export {
  SliderHistogram,
  SliderHistogramContext,
  type SliderHistogramProps,
  type HistogramBin,
} from './components/slider/SliderHistogram.js';

export {
  SeekSlider,
  SeekSliderContext,
  type SeekSliderProps,
  type SeekChapter,
} from './components/seek-slider/SeekSlider.js';
export type { MediaProp } from './dom/useMediaElement.js';
export {
  SeekSliderBuffer,
  SeekSliderBufferContext,
  type SeekSliderBufferProps,
  type SeekSliderBufferRenderProps,
} from './components/seek-slider/SeekSliderBuffer.js';
export {
  SeekSliderChapter,
  SeekSliderChapterContext,
  type SeekSliderChapterProps,
  type SeekSliderChapterRenderProps,
} from './components/seek-slider/SeekSliderChapter.js';
export {
  SeekSliderChapters,
  SeekSliderChaptersContext,
  type SeekSliderChaptersProps,
} from './components/seek-slider/SeekSliderChapters.js';
export {
  SeekSliderPreview,
  SeekSliderPreviewContext,
  type SeekSliderPreviewProps,
  type SeekSliderPreviewRenderProps,
} from './components/seek-slider/SeekSliderPreview.js';
export { seekSliderRecipe } from './components/seek-slider/recipe.js';
export {
  NumberScrubber,
  NumberScrubberContext,
  type NumberScrubberProps,
} from './components/number-scrubber/NumberScrubber.js';
export { numberScrubberRecipe } from './components/number-scrubber/recipe.js';

export type { TickWeight } from './model/calendar/ruler.js';
export type { DateUnit } from './model/calendar/units.js';
export type {
  DateRange,
  DateSliderControl,
  DateSliderValue,
  DateThumb,
} from './components/date-slider/types.js';
export type { DateSliderRenderProps } from './components/date-slider/useDateSliderRoot.js';
export {
  DateSlider,
  DateSliderContext,
  type DateSliderProps,
} from './components/date-slider/DateSlider.js';
export {
  DateSliderScale,
  DateSliderScaleContext,
  type DateSliderScaleProps,
  type DateSliderScaleRenderProps,
} from './components/date-slider/DateSliderScale.js';
export type { DateSliderTick } from './components/date-slider/tick.js';
export {
  DateSliderUnitPicker,
  DateSliderUnitPickerContext,
  type DateSliderUnitPickerProps,
} from './components/date-slider/DateSliderUnitPicker.js';
export {
  DateRangeSlider,
  DateRangeSliderContext,
  type DateRangeSliderProps,
} from './components/date-slider/range/DateRangeSlider.js';
export {
  DateRangeSliderPresets,
  DateRangeSliderPresetsContext,
  type DateRangeSliderPresetsProps,
} from './components/date-slider/range/DateRangeSliderPresets.js';
export type { DateRangePreset } from './components/date-slider/range/readPresets.js';
export {
  useDateRangePresets,
  type ReadyDateRangePreset,
} from './components/date-slider/range/useDateRangePresets.js';
export {
  DateField,
  DateFieldContext,
  type DateFieldProps,
} from './components/date-picker/DateField.js';
export {
  DateRangePicker,
  DateRangePickerContext,
  type DateRangePickerProps,
} from './components/date-picker/DateRangePicker.js';
export {
  RangeCalendar,
  RangeCalendarContext,
  type RangeCalendarProps,
} from './components/date-picker/RangeCalendar.js';
export { Popover, PopoverContext, type PopoverProps } from './components/overlay/Popover.js';

export {
  SplitSlider,
  SplitSliderContext,
  type SplitSliderProps,
} from './components/split-slider/SplitSlider.js';
export {
  SplitSliderCaption,
  SplitSliderCaptionContext,
  type SplitSliderCaptionProps,
  type SplitSliderCaptionRenderProps,
} from './components/split-slider/SplitSliderCaption.js';
export {
  SplitSliderLegend,
  SplitSliderLegendContext,
  type SplitSliderLegendProps,
} from './components/split-slider/SplitSliderLegend.js';
export {
  SplitSliderSegment,
  SplitSliderSegmentContext,
  type SplitSliderSegmentProps,
  type SplitSliderSegmentRenderProps,
} from './components/split-slider/SplitSliderSegment.js';
export { Dial, DialContext, type DialProps } from './components/dial/Dial.js';
export { DialFill, DialFillContext, type DialFillProps } from './components/dial/DialFill.js';
export { DialMarks, DialMarksContext, type DialMarksProps } from './components/dial/DialMarks.js';
export { DialThumb, DialThumbContext, type DialThumbProps } from './components/dial/DialThumb.js';
export { DialTrack, DialTrackContext, type DialTrackProps } from './components/dial/DialTrack.js';
export { XYPad, XYPadContext, type XYPadProps } from './components/xy-pad/XYPad.js';
export { XYPadArea, XYPadAreaContext, type XYPadAreaProps } from './components/xy-pad/XYPadArea.js';
export {
  XYPadThumb,
  XYPadThumbContext,
  type XYPadThumbProps,
} from './components/xy-pad/XYPadThumb.js';
export type { XYPadAxis, XYPadValue } from './components/xy-pad/usePadKind.js';
export type { SplitSegment } from './components/split-slider/types.js';
export {
  CompareSlider,
  CompareSliderContext,
  type CompareSliderProps,
} from './components/compare-slider/CompareSlider.js';
export {
  CompareSliderHandle,
  CompareSliderHandleContext,
  type CompareSliderHandleProps,
} from './components/compare-slider/CompareSliderHandle.js';
export {
  CompareSliderItem,
  CompareSliderItemContext,
  type CompareSliderItemProps,
} from './components/compare-slider/CompareSliderItem.js';
export {
  CompareSliderLabel,
  CompareSliderLabelContext,
  type CompareSliderLabelProps,
} from './components/compare-slider/CompareSliderLabel.js';
export type { CompareSide, CompareSideRenderProps } from './components/compare-slider/side.js';

export type { ToastCloseReason } from './model/toasts/ToastQueue.js';
export {
  createToastQueue,
  toast,
  ToastQueueContext,
  useToast,
  type Toaster,
  type ToastFunction,
  type ToastMessage,
  type ToastPromiseMessages,
} from './components/toast/queue.js';
export type {
  QueuedToast,
  ToastAction,
  ToastOptions,
  ToastRenderProps,
  ToastStatus,
} from './components/toast/types.js';
export { Toast, ToastContext } from './components/toast/Toast.js';
export type {
  ToastPlacement,
  ToastProps,
  ToastRegionProps,
  ToastRegionRenderProps,
} from './components/toast/props.js';
export {
  ToastOverflow,
  ToastOverflowContext,
  type ToastOverflowProps,
  type ToastOverflowRenderProps,
} from './components/toast/ToastOverflow.js';
export {
  ToastProgress,
  ToastProgressContext,
  type ToastProgressProps,
  type ToastProgressRenderProps,
} from './components/toast/ToastProgress.js';
export { ToastRegion, ToastRegionContext } from './components/toast/ToastRegion.js';
export {
  ToastTrigger,
  ToastTriggerContext,
  type ToastTriggerProps,
} from './components/toast/ToastTrigger.js';
export { Icon, IconContext, type IconProps } from './parts/text/Icon.js';
export { Tooltip, TooltipContext, type TooltipProps } from './components/overlay/Tooltip.js';
export {
  TooltipTrigger,
  TooltipTriggerContext,
  type TooltipTriggerProps,
} from './components/overlay/TooltipTrigger.js';

export {
  VolumeSlider,
  VolumeSliderContext,
  type VolumeSliderProps,
  type VolumeSliderRenderProps,
} from './components/volume-slider/VolumeSlider.js';
export {
  ColorSlider,
  ColorSliderContext,
  parseColor,
  type ColorSliderProps,
  type ColorSliderRenderProps,
  type ColorValue,
} from './components/color-slider/ColorSlider.js';
export {
  Carousel,
  CarouselContext,
  type CarouselProps,
  type CarouselRenderProps,
} from './components/carousel/Carousel.js';
export {
  CarouselDots,
  CarouselDotsContext,
  type CarouselDotsProps,
} from './components/carousel/CarouselDots.js';
export {
  CarouselSlide,
  CarouselSlideContext,
  type CarouselSlideProps,
  type CarouselSlideRenderProps,
} from './components/carousel/CarouselSlide.js';
export {
  CarouselThumbnails,
  CarouselThumbnailsContext,
  type CarouselThumbnailsProps,
} from './components/carousel/CarouselThumbnails.js';
export {
  CarouselTrack,
  CarouselTrackContext,
  type CarouselTrackProps,
} from './components/carousel/CarouselTrack.js';
export type { CarouselState } from './components/carousel/context.js';
