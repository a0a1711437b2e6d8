import {
  useCallback,
  useMemo,
  type Context,
  type ReactElement,
  type ReactNode,
  type Ref,
} from 'react';
import { FieldErrorContext } from 'react-aria-components/FieldError';
import { GroupContext } from 'react-aria-components/Group';
import { SliderOutputContext, SliderStateContext } from 'react-aria-components/Slider';
import { usePart, type OwnProps, type PartProps } from '../../slots/part.js';
import { useSlots, useWiring } from '../../slots/wiring.js';
import type { ThemeProps } from '../../theme/props.js';
import { ThemeContext, useTheme, useThemeClass } from '../../theme/ThemeProvider.js';
import { messageFor, type FieldProps } from '../field/HelpText.js';
import { LabelContext } from '../text/Label.js';
import { TextContext } from '../text/Text.js';
import {
  EngineContext,
  FrameContext,
  type Frame,
  type SliderRenderProps,
  type TooltipMode,
} from './context.js';
import type { Engine } from './engine/Engine.js';
import type { ExpectedParts } from './engine/types.js';
import { SliderThumbContext } from './SliderThumb.js';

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

function useTextSlots(engine: Engine, errorMessage: FieldProps['errorMessage']) {
  const { descriptionProps, errorMessageProps } = engine.fixedProps;
  const { isInvalid, validationErrors } = engine.validation;
  // One object for as long as the errors read the same.
  const errors = validationErrors.join('\0');
  const validation = useMemo(
    () => ({
      isInvalid,
      validationErrors: errors ? errors.split('\0') : [],
      validationDetails: { valid: !isInvalid, customError: isInvalid } as ValidityState,
    }),
    [isInvalid, errors],
  );
  const getSlots = useCallback(() => {
    const state = validation.isInvalid
      ? { children: messageFor(validation, errorMessage) }
      : { hidden: true };
    return { description: descriptionProps, errorMessage: { ...errorMessageProps, ...state } };
  }, [descriptionProps, errorMessageProps, errorMessage, validation]);
  return [useSlots(TextContext, getSlots), validation] as const;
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
  const { trackProps, labelProps } = engine.fixedProps;
  const { orientation, isDisabled } = state;
  const { tooltip, size, color } = props;
  const { point, Viewport } = options;
  const last = state.values.length - 1;

  const frame = useMemo(
    () => ({ slider, orientation, isDisabled, hasRangeHandle, tooltip, trackProps, Viewport }),
    [slider, orientation, isDisabled, hasRangeHandle, tooltip, trackProps, Viewport],
  );
  const getEnds = useCallback(
    () => ({
      start: { index: 0 },
      ...(point !== undefined && { point: { index: point } }),
      end: { index: last },
    }),
    [last, point],
  );
  const [text, fieldError] = useTextSlots(engine, props.errorMessage);
  return useBareRoot(engine, props, options, [
    [FrameContext, frame],
    [EngineContext, engine],
    [SliderStateContext, state],
    [SliderOutputContext, engine.outputProps],
    [SliderThumbContext, useSlots(SliderThumbContext, getEnds)],
    [LabelContext, useWiring(LabelContext, labelProps, options.defaultLabel)],
    [TextContext, text],
    [GroupContext, useWiring(GroupContext, isDisabled ? DISABLED : ENABLED)],
    [FieldErrorContext, fieldError],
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
      ...groupProps,
      ...attributes,
    },
    (content) =>
      contexts.reduce(
        (inner, [{ Provider }, value]) => <Provider value={value}>{inner}</Provider>,
        wrap ? wrap(content) : content,
      ),
  );
}
