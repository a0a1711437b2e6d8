import { useMemo, type ContextType, type ReactElement, type ReactNode, type Ref } from 'react';
import { FieldErrorContext } from 'react-aria-components/FieldError';
import { GroupContext } from 'react-aria-components/Group';
import { SliderOutputContext, SliderStateContext } from 'react-aria-components/Slider';
import { Provider } from 'react-aria-components/slots';
import { usePart, type OwnProps, type PartProps } from '../../slots/part.js';
import { UNLINKED, useWiring } from '../../slots/wiring.js';
import type { ThemeProps } from '../../theme/recipe.js';
import { ThemeContext, useTheme, useThemeClass } from '../../theme/ThemeProvider.js';
import { messageFor, type FieldProps } from '../field/HelpText.js';
import { LabelContext } from '../text/Label.js';
import { TextContext } from '../text/Text.js';
import {
  EngineContext,
  FrameContext,
  renderPropsOf,
  stateAttributes,
  type SliderRenderProps,
  type TooltipMode,
} from './context.js';
import type { Engine } from './engine/useEngine.js';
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
export function expectedParts(props: FieldProps & { children?: unknown }): {
  hasLabel?: boolean;
  hasDescription?: boolean;
} {
  return props.children == null
    ? { hasLabel: !!props.label, hasDescription: !!props.description }
    : {};
}

function useTextSlots(engine: Engine, errorMessage: FieldProps['errorMessage']) {
  const { descriptionProps, errorMessageProps } = engine;
  const { isInvalid, validationErrors } = engine.validation;
  // One object for as long as the errors read the same.
  const errors = JSON.stringify(validationErrors);
  const validation = useMemo(
    () => ({
      isInvalid,
      validationErrors: JSON.parse(errors) as string[],
      validationDetails: { valid: !isInvalid, customError: isInvalid } as ValidityState,
    }),
    [isInvalid, errors],
  );
  const wiring = useMemo(() => {
    const state = validation.isInvalid
      ? { children: messageFor(validation, errorMessage) }
      : { hidden: true };
    return {
      slots: { description: descriptionProps, errorMessage: { ...errorMessageProps, ...state } },
    };
  }, [descriptionProps, errorMessageProps, errorMessage, validation]);
  return [useWiring(TextContext, null, UNLINKED, wiring), validation] as const;
}

export interface RootOptions<V> {
  /** The stable class, and whatever else the root element has of its own. */
  own: Omit<OwnProps<HTMLDivElement>, 'ref'>;
  ref: Ref<HTMLDivElement>;
  /** Render props beyond those that every slider has. */
  values: Omit<V, keyof SliderRootRenderProps>;
  /** The index for each thumb slot, if not `start` and `end`. It must keep its identity. */
  thumbSlots?: ContextType<typeof SliderThumbContext>;
  /** Wraps the children in the contexts of this kind of slider. */
  wrap?: (children: ReactNode) => ReactNode;
}

/** The root element of any slider, with the contexts that its parts read. */
export function useSliderRoot<V extends SliderRootRenderProps>(
  engine: Engine,
  props: RootProps<V>,
  { own, ref, values, thumbSlots, wrap }: RootOptions<V>,
): ReactElement {
  const { slider, state, trackProps, groupProps, validation } = engine;
  const { orientation, isDisabled, isReadOnly, isDragging } = state;
  const { isInvalid } = validation;
  const { tooltip, size, color } = props;
  const hasRangeHandle = !!engine.rangeInputProps;
  const last = state.values.length - 1;

  const frame = useMemo(
    () => ({ slider, orientation, isDisabled, hasRangeHandle, tooltip, trackProps }),
    [slider, orientation, isDisabled, hasRangeHandle, tooltip, trackProps],
  );
  const ends = useMemo(() => ({ slots: { start: { index: 0 }, end: { index: last } } }), [last]);
  const group = useMemo(() => ({ isDisabled }), [isDisabled]);
  const [text, fieldError] = useTextSlots(engine, props.errorMessage);
  const contexts = [
    [FrameContext, frame],
    [EngineContext, engine],
    [SliderStateContext, state],
    [SliderOutputContext, engine.outputProps],
    [SliderThumbContext, useWiring(SliderThumbContext, null, thumbSlots ?? ends)],
    [LabelContext, useWiring(LabelContext, null, UNLINKED, engine.labelProps)],
    [TextContext, text],
    [GroupContext, useWiring(GroupContext, null, group)],
    [FieldErrorContext, fieldError],
    [ThemeContext, useTheme({ size, color })],
  ] as const;

  return usePart(
    'div',
    // The engine has made these into the attributes of the group and of the inputs.
    {
      ...props,
      'aria-labelledby': undefined,
      'aria-describedby': undefined,
      'aria-details': undefined,
    },
    { ...renderPropsOf(state), isReadOnly, isInvalid, isDragging, ...values } as V,
    {
      ...groupProps,
      ...stateAttributes(state),
      ...own,
      ref,
      className: useThemeClass(own.className, props, isInvalid),
      'data-readonly': isReadOnly || undefined,
      'data-invalid': isInvalid || undefined,
      'data-inverted': state.isInverted || undefined,
      'data-dragging': isDragging || undefined,
      'data-tooltip': tooltip,
    },
    (children) => (
      <Provider values={contexts as never}>{wrap ? wrap(children) : children}</Provider>
    ),
  );
}
