import type { ReactElement, ReactNode, Ref } from 'react';
import { groupPropsOf } from '../engine/group.js';
import type { ExpectedParts, Snapshot } from '../engine/types.js';
import { mergeProps } from '../slots/mergeProps.js';
import { usePart, type OwnProps, type PartProps } from '../slots/part.js';
import { provide, withProviders, type Publish } from '../slots/usePublish.js';
import type { Family } from '../theme/Family.js';
import type { ThemeProps } from '../theme/props.js';
import { ThemeContext, useLook } from '../theme/useLook.js';
import { SnapshotContext, type SliderRenderProps, type TooltipMode } from './context.js';
import type { FieldProps } from './HelpText.js';

export interface SliderRootRenderProps extends SliderRenderProps {
  /** @selector [data-readonly] */
  isReadOnly: boolean;
  /** @selector [data-invalid] */
  isInvalid: boolean;
  /** @selector [data-dragging] */
  isDragging: boolean;
  /**
   * Whether the value is `null`.
   * @selector [data-empty]
   */
  isEmpty: boolean;
  /** @selector [data-required] */
  isRequired: boolean;
}

export interface RootProps<V> extends PartProps<V>, ThemeProps, FieldProps {
  tooltip?: TooltipMode;
  classNames?: object;
}

export interface RootOptions<V> {
  ref: Ref<HTMLDivElement>;
  family: Family;
  attributes?: Partial<OwnProps<HTMLDivElement>>;
  /** Render props beyond those that every control has. */
  values?: Omit<V, keyof SliderRootRenderProps>;
  /** The default anatomy. */
  children: ReactNode;
  /** What the control has for its parts, the first outermost. */
  publish: readonly Publish[];
}

/** Which optional parts a control will render at first, as far as its props tell. */
export function expectedParts(props: FieldProps & { children?: unknown }): ExpectedParts {
  return props.children == null
    ? { hasLabel: !!props.label, hasDescription: !!props.description }
    : {};
}

/** The root element of any control. */
export function useRoot<V extends SliderRootRenderProps>(
  snapshot: Snapshot,
  props: RootProps<V>,
  { ref, family, attributes, values, children, publish }: RootOptions<V>,
): ReactElement {
  const { state, validation } = snapshot;
  const { orientation, isDisabled, isReadOnly, isDragging, isEmpty } = state;
  const { isInvalid } = validation;
  const isRequired = !!snapshot.props.isRequired;
  const look = useLook(family, props, isInvalid);
  const group = groupPropsOf(snapshot);
  const own = {
    ref,
    className: look.className,
    children,
    'data-orientation': orientation,
    'data-disabled': isDisabled || undefined,
    'data-readonly': isReadOnly || undefined,
    'data-invalid': isInvalid || undefined,
    'data-inverted': state.isInverted || undefined,
    'data-dragging': isDragging || undefined,
    'data-empty': isEmpty || undefined,
    'data-required': isRequired || undefined,
    'data-tooltip': props.tooltip,
    style: look.style,
    ...(attributes ? mergeProps({ style: look.style }, attributes, group) : group),
  };

  return usePart(
    'div',
    withoutFieldAttributes(props),
    {
      orientation,
      isDisabled,
      state,
      isReadOnly,
      isInvalid,
      isDragging,
      isEmpty,
      isRequired,
      ...values,
    } as V,
    own,
    (content) =>
      withProviders(
        [provide(ThemeContext, look.inner), provide(SnapshotContext, snapshot), ...publish],
        content,
      ),
  );
}

/** The snapshot has made these into attributes of the group and of the inputs. */
function withoutFieldAttributes<V>(props: RootProps<V>): RootProps<V> {
  const {
    'aria-label': label,
    'aria-labelledby': labelledBy,
    'aria-describedby': describedBy,
    'aria-details': details,
    ...rest
  } = props;
  return rest;
}
