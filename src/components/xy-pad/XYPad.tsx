'use client';

import {
  createContext,
  memo,
  useMemo,
  type Context,
  type ReactNode,
  type RefAttributes,
} from 'react';
import { NumberFieldContext } from 'react-aria-components/NumberField';
import type { ContextValue } from 'react-aria-components/slots';
import { useSnapshot } from '../../control/context.js';
import { defineControl } from '../../control/defineControl.js';
import { HelpText, type FieldProps, labelFor } from '../../control/HelpText.js';
import { pin } from '../../control/placement.js';
import { useFieldParts } from '../../control/useFieldParts.js';
import { expectedParts, useRoot, type SliderRootRenderProps } from '../../control/useRoot.js';
import { linkedField } from '../../engine/features/fields.js';
import type { ControlProps } from '../../engine/props.js';
import { useControl } from '../../engine/useControl.js';
import type { PartProps } from '../../slots/part.js';
import { provide, usePublish } from '../../slots/usePublish.js';
import type { ClassNamesProps } from '../../theme/Family.js';
import type { ThemeProps } from '../../theme/props.js';
import { useClass } from '../../theme/useLook.js';
import { SliderOutput } from '../slider/SliderOutput.js';
import { PadContext } from './pad.js';
import { xyPadClasses, xyPadFamily } from './recipe.js';
import { usePadKind, type XYPadAxis, type XYPadValue } from './usePadKind.js';
import { XYPadArea } from './XYPadArea.js';
import { XYPadThumb } from './XYPadThumb.js';

export interface XYPadProps<T extends XYPadValue | null = XYPadValue>
  extends
    ControlProps<T>,
    FieldProps,
    ThemeProps,
    PartProps<SliderRootRenderProps>,
    ClassNamesProps<typeof xyPadFamily> {
  /** The axis that rises to the right. It runs from 0 to 100 unless it says otherwise. */
  x?: XYPadAxis;
  /** The axis that rises upwards. */
  y?: XYPadAxis;
  /**
   * Whether the pointer moves the value a tenth as far while Shift is held.
   * @default true
   */
  allowsFineDrag?: boolean;
}

export const XYPadContext: Context<ContextValue<XYPadProps, HTMLDivElement>> =
  createContext<ContextValue<XYPadProps, HTMLDivElement>>(null);

type Props<T extends XYPadValue | null> = XYPadProps<T> & RefAttributes<HTMLDivElement>;

/** Callbacks get `null` only if it is passed in. `ComponentProps` reads the last signature. */
interface XYPadComponent {
  (props: Props<XYPadValue>): ReactNode;
  (props: Props<XYPadValue | null>): ReactNode;
  (props: Props<XYPadValue>): ReactNode;
}

/** A control for choosing two numbers as one point. Without children, it renders all its parts. */
export const XYPad = /* @__PURE__ */ defineControl<XYPadProps>(
  XYPadContext,
  function XYPad({ props, rootRef: ref, locale }) {
    const { x, y, allowsFineDrag = true } = props;
    const kind = usePadKind(x, y, locale);
    const snapshot = useControl(
      { ...props, allowsFineDrag, startName: x?.name, endName: y?.name },
      { ...kind, parts: expectedParts(props) },
    );
    const { control } = snapshot;
    const { isDisabled } = snapshot.state;
    const pad = useMemo(() => ({ control, isDisabled }), [control, isDisabled]);
    const fields = () => ({
      x: linkedField(snapshot, 0, kind.formatters[0]),
      y: linkedField(snapshot, 1, kind.formatters[1]),
    });

    return useRoot(snapshot, props, {
      ref,
      family: xyPadFamily,
      publish: [
        provide(PadContext, pad),
        ...useFieldParts(snapshot, props),
        usePublish(NumberFieldContext, { wiring: fields }),
      ],
      children: (
        <Anatomy
          label={props.label}
          description={props.description}
          errorMessage={props.errorMessage}
        />
      ),
    });
  },
) as XYPadComponent;

/** Memoised, so that a drag leaves the label and the area alone. */
const Anatomy = /* @__PURE__ */ memo(function Anatomy({ label, ...help }: FieldProps) {
  return (
    <>
      {labelFor(label)}
      <SliderOutput />
      <XYPadArea>
        <Guides />
        <XYPadThumb />
      </XYPadArea>
      <HelpText {...help} />
    </>
  );
});

/** A line through the thumb along each axis. They are to a pad what the fill is to a slider. */
function Guides() {
  const { state } = useSnapshot('XYPad');
  const className = useClass(xyPadClasses.guide);
  if (state.isEmpty) return null;
  const { left, top } = pin(state.getThumbPercent(0), state.getThumbPercent(1)).style;
  return (
    <div className="detent-xy-pad-guides">
      <div className={className} data-orientation="vertical" style={{ left }} />
      <div className={className} data-orientation="horizontal" style={{ top }} />
    </div>
  );
}
