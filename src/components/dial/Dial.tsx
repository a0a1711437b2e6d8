'use client';

import { createContext, memo, type Context, type ReactNode, type RefAttributes } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import type { TooltipMode } from '../../control/context.js';
import { defineControl } from '../../control/defineControl.js';
import { HelpText, type FieldProps, labelFor } from '../../control/HelpText.js';
import type { SliderValue } from '../../control/numberOptions.js';
import { slotFor } from '../../control/slotFor.js';
import { useFieldParts } from '../../control/useFieldParts.js';
import { useLinkedFields, useStepperSlots } from '../../control/useNumberParts.js';
import { expectedParts, useRoot, type SliderRootRenderProps } from '../../control/useRoot.js';
import { useTrackParts } from '../../control/useTrackParts.js';
import { useControl } from '../../engine/useControl.js';
import type { PartProps } from '../../slots/part.js';
import { provide } from '../../slots/usePublish.js';
import type { ClassNamesProps } from '../../theme/Family.js';
import type { DialShape, ThemeProps } from '../../theme/props.js';
import { SliderOutput } from '../slider/SliderOutput.js';
import { DialFill } from './DialFill.js';
import { DialMarks } from './DialMarks.js';
import { DialThumb, DialThumbContext } from './DialThumb.js';
import { DialTrack } from './DialTrack.js';
import { FaceContext } from './face.js';
import { dialFamily } from './recipe.js';
import { useDialKind, type DialOptions } from './useDialKind.js';

export interface DialProps<T extends SliderValue | null = number | number[]>
  extends
    DialOptions<T>,
    FieldProps,
    ThemeProps,
    PartProps<SliderRootRenderProps>,
    ClassNamesProps<typeof dialFamily> {
  /**
   * A ring with thumbs on it, or a solid body with a pointer inside a thin arc.
   * @default 'ring'
   */
  shape?: DialShape;
  /**
   * When thumbs show their value in a bubble. `auto` is on drag, hover and keyboard focus.
   * @default 'never'
   */
  tooltip?: TooltipMode;
}

export const DialContext: Context<ContextValue<DialProps, HTMLDivElement>> =
  createContext<ContextValue<DialProps, HTMLDivElement>>(null);

type Props<T extends number | number[] | null> = DialProps<T> & RefAttributes<HTMLDivElement>;

/** Callbacks get `null` only if it is passed in. `ComponentProps` reads the last signature. */
interface DialComponent {
  <T extends number | number[] = number>(props: Props<T>): ReactNode;
  (props: Props<number | null>): ReactNode;
  <T extends number | number[] = number>(props: Props<T | null>): ReactNode;
  <T extends number | number[] = number>(props: Props<T>): ReactNode;
}

/** A control for choosing a number or an arc around a ring. Without children, it renders all its parts. */
export const Dial = /* @__PURE__ */ defineControl<DialProps>(
  DialContext,
  function Dial({ props, rootRef: ref, locale }) {
    const [kind, face] = useDialKind(props, locale);
    const snapshot = useControl(
      { ...props, allowsFineDrag: props.allowsFineDrag ?? true },
      { ...kind, parts: expectedParts(props) },
    );

    return useRoot(snapshot, props, {
      ref,
      family: dialFamily,
      publish: [
        provide(FaceContext, face),
        ...useFieldParts(snapshot, props),
        ...useTrackParts(snapshot, { tooltip: props.tooltip, thumbContext: DialThumbContext }),
        useStepperSlots(snapshot, kind.rules),
        useLinkedFields(snapshot, kind.formatter),
      ],
      children: (
        <Anatomy
          label={props.label}
          description={props.description}
          errorMessage={props.errorMessage}
          thumbCount={snapshot.state.values.length}
          hasMarks={!!props.marks}
        />
      ),
    });
  },
) as DialComponent;

interface AnatomyProps extends FieldProps {
  thumbCount: number;
  hasMarks: boolean;
}

/** Memoised, so that a drag leaves the label and the track alone. */
const Anatomy = /* @__PURE__ */ memo(function Anatomy(props: AnatomyProps) {
  const { label, description, errorMessage, thumbCount, hasMarks } = props;
  return (
    <>
      {labelFor(label)}
      <DialTrack>
        <DialFill />
        {hasMarks && <DialMarks />}
        <SliderOutput />
        {Array.from({ length: thumbCount }, (_, index) => (
          <DialThumb key={index} {...slotFor(index, thumbCount)} />
        ))}
      </DialTrack>
      <HelpText description={description} errorMessage={errorMessage} />
    </>
  );
});
