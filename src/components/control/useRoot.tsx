import {
  useMemo,
  type Context,
  type ContextType,
  type ReactElement,
  type ReactNode,
  type Ref,
} from 'react';
import { FieldErrorContext } from 'react-aria-components/FieldError';
import { GroupContext } from 'react-aria-components/Group';
import { SliderOutputContext, SliderStateContext } from 'react-aria-components/Slider';
import { mergeProps } from '../../slots/mergeProps.js';
import { usePart, type OwnProps, type PartProps } from '../../slots/part.js';
import { useAbove, useWiring, wire, wireSlots } from '../../slots/wiring.js';
import type { ThemeProps } from '../../theme/props.js';
import { ThemeContext, useTheme, useThemeClass } from '../../theme/ThemeProvider.js';
import { messageFor, type FieldProps } from '../shared/HelpText.js';
import { LabelContext } from '../text/Label.js';
import { TextContext } from '../text/Text.js';
import {
  EngineContext,
  FrameContext,
  type Frame,
  type SliderRenderProps,
  type TooltipMode,
} from './context.js';
import type { Engine } from '../slider/engine/Engine.js';
import type { ExpectedParts } from '../slider/engine/types.js';
import { SliderThumbContext } from '../slider/SliderThumb.js';

export interface SliderRootRenderProps extends SliderRenderProps {
  /** @selector [data-readonly] */
  isReadOnly: boolean;
  /** @selector [data-invalid] */
  isInvalid: boolean;
  /** @selector [data-dragging] */
  isDragging: boolean;
}

export interface RootProps<V> extends PartProps<V>, ThemeProps, FieldProps {
  tooltip?: TooltipMode;
}

/** Which optional parts a slider will render at first, as far as its props tell. */
export function expectedParts(props: FieldProps & { children?: unknown }): ExpectedParts {
  return props.children == null
    ? { hasLabel: !!props.label, hasDescription: !!props.description }
    : {};
}

const ENABLED = { isDisabled: false };
const DISABLED = { isDisabled: true };

/** The contexts of the description and the error message. */
function useHelpContexts({ slider, validation }: Engine, given: FieldProps['errorMessage']) {
  const { isInvalid } = validation;
  // One object for as long as the errors read the same.
  const errors = validation.validationErrors.join('\0');
  const above = useAbove(TextContext);
  return useMemo(() => {
    const result = {
      isInvalid,
      validationErrors: errors ? errors.split('\0') : [],
      validationDetails: { valid: !isInvalid, customError: isInvalid } as ValidityState,
    };
    const texts = wireSlots<ContextType<typeof TextContext>>(above, () => ({
      description: slider.partProps('description'),
      errorMessage: {
        ...slider.partProps('error'),
        ...(isInvalid ? { children: messageFor(result, given) } : { hidden: true }),
      },
    }));
    return { texts, result };
  }, [above, slider, isInvalid, errors, given]);
}

export interface RootOptions<V> {
  className: string;
  /** The default anatomy. */
  children: ReactNode;
  attributes?: Partial<OwnProps<HTMLDivElement>>;
  ref: Ref<HTMLDivElement>;
  /** Render props beyond those that every slider has. */
  values: Omit<V, keyof SliderRootRenderProps>;
  /** Wraps the children in the contexts of this kind of slider. */
  wrap?: (children: ReactNode) => ReactNode;
  /** What an empty `Label` shows. */
  defaultLabel?: string;
  /** The thumb that the slot `point` names. */
  point?: number;
  Viewport?: Frame['Viewport'];
}

export type Contexts = [Context<unknown>, unknown][];

/** The root element of a slider that is a field, with the contexts that its parts read. */
export function useSliderRoot<V extends SliderRootRenderProps>(
  engine: Engine,
  props: RootProps<V>,
  options: RootOptions<V>,
): ReactElement {
  const { slider, state, hasRangeHandle } = engine;
  const { orientation, isDisabled } = state;
  const { tooltip, size, color } = props;
  const { point, Viewport, defaultLabel } = options;
  const last = state.values.length - 1;

  const frame = useMemo(
    () => ({ slider, orientation, isDisabled, hasRangeHandle, tooltip, Viewport }),
    [slider, orientation, isDisabled, hasRangeHandle, tooltip, Viewport],
  );
  const thumbsAbove = useAbove(SliderThumbContext);
  const thumbs = useMemo(
    () =>
      wireSlots<ContextType<typeof SliderThumbContext>>(thumbsAbove, () => ({
        start: { index: 0 },
        ...(point !== undefined && { point: { index: point } }),
        end: { index: last },
      })),
    [thumbsAbove, point, last],
  );
  const labelAbove = useAbove(LabelContext);
  const label = useMemo(
    () => wire(labelAbove, slider.labelProps, defaultLabel ? { children: defaultLabel } : null),
    [labelAbove, slider, defaultLabel],
  );
  const help = useHelpContexts(engine, props.errorMessage);

  return useBareRoot(engine, props, options, [
    [FrameContext, frame],
    [EngineContext, engine],
    [SliderStateContext, state],
    [SliderOutputContext, engine.outputProps],
    [SliderThumbContext, thumbs],
    [LabelContext, label],
    [TextContext, help.texts],
    [GroupContext, useWiring(GroupContext, isDisabled ? DISABLED : ENABLED)],
    [FieldErrorContext, help.result],
    [ThemeContext, useTheme({ size, color })],
  ] as Contexts);
}

/** The root element of any slider, with only the given contexts. */
export function useBareRoot<V extends SliderRootRenderProps>(
  { state, groupProps, validation: { isInvalid } }: Engine,
  props: RootProps<V>,
  { className, children, attributes, ref, values, wrap }: RootOptions<V>,
  contexts: Contexts,
): ReactElement {
  const { orientation, isDisabled, isReadOnly, isDragging } = state;
  // The engine has made these into attributes of the group and of the inputs.
  const rest = {
    ...props,
    'aria-label': undefined,
    'aria-labelledby': undefined,
    'aria-describedby': undefined,
    'aria-details': undefined,
  };

  return usePart(
    'div',
    rest,
    { orientation, isDisabled, state, isReadOnly, isInvalid, isDragging, ...values } as V,
    {
      ref,
      className: useThemeClass(className, props, isInvalid),
      children,
      'data-orientation': orientation,
      'data-disabled': isDisabled || undefined,
      'data-readonly': isReadOnly || undefined,
      'data-invalid': isInvalid || undefined,
      'data-inverted': state.isInverted || undefined,
      'data-dragging': isDragging || undefined,
      'data-tooltip': props.tooltip,
      ...(attributes ? mergeProps(attributes, groupProps) : groupProps),
    },
    (content) =>
      contexts.reduce(
        (inner, [{ Provider }, value]) => <Provider value={value}>{inner}</Provider>,
        wrap ? wrap(content) : content,
      ),
  );
}
