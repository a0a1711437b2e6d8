'use client';

import {
  createContext,
  memo,
  useCallback,
  useState,
  type Context,
  type ReactNode,
  type RefAttributes,
} from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { defineControl } from '../../control/defineControl.js';
import { HelpText, type FieldProps, labelFor } from '../../control/HelpText.js';
import { slotFor } from '../../control/slotFor.js';
import { useFieldParts } from '../../control/useFieldParts.js';
import { expectedParts, useRoot, type SliderRootRenderProps } from '../../control/useRoot.js';
import { useTrackParts } from '../../control/useTrackParts.js';
import type { PartProps } from '../../slots/part.js';
import { provide, usePublish } from '../../slots/usePublish.js';
import type { ClassNamesProps } from '../../theme/Family.js';
import type { ThemeProps } from '../../theme/props.js';
import { SliderMarks } from '../slider/SliderMarks.js';
import { SliderThumb } from '../slider/SliderThumb.js';
import { SliderTrack } from '../slider/SliderTrack.js';
import { SplitContext } from './context.js';
import { splitSliderFamily } from './recipe.js';
import { SplitSliderCaption } from './SplitSliderCaption.js';
import { SplitSliderLegend } from './SplitSliderLegend.js';
import { SplitSliderSegment, SplitSliderSegmentContext } from './SplitSliderSegment.js';
import type { SplitOptions, SplitValue } from './types.js';
import { useSplitControl } from './useSplitControl.js';

export interface SplitSliderProps<T extends SplitValue | null = number | number[]>
  extends
    SplitOptions<T>,
    FieldProps,
    ThemeProps,
    PartProps<SliderRootRenderProps>,
    ClassNamesProps<typeof splitSliderFamily> {
  /** A line under the bar that follows the value. */
  formatCaption?: (value: NonNullable<T>) => ReactNode;
}

export const SplitSliderContext: Context<ContextValue<SplitSliderProps, HTMLDivElement>> =
  createContext<ContextValue<SplitSliderProps, HTMLDivElement>>(null);

const Anatomy = /* @__PURE__ */ memo(function Anatomy({
  label,
  count,
  ...help
}: FieldProps & { count: number }) {
  return (
    <>
      {labelFor(label)}
      <SliderTrack>
        {Array.from({ length: count }, (_, index) => (
          <SplitSliderSegment key={index} {...slotFor(index, count)} />
        ))}
        <SliderMarks />
        {Array.from({ length: count - 1 }, (_, index) => (
          <SliderThumb key={index} {...slotFor(index, count - 1)} />
        ))}
      </SliderTrack>
      <SplitSliderLegend />
      <SplitSliderCaption />
      <HelpText {...help} />
    </>
  );
});

/** Callbacks get `null` only if it is passed in. `ComponentProps` reads the last signature. */
interface SplitSliderComponent {
  <T extends number | number[] = number>(
    props: SplitSliderProps<T> & RefAttributes<HTMLDivElement>,
  ): ReactNode;
  (props: SplitSliderProps<number | null> & RefAttributes<HTMLDivElement>): ReactNode;
  <T extends number | number[] = number>(
    props: SplitSliderProps<T | null> & RefAttributes<HTMLDivElement>,
  ): ReactNode;
  <T extends number | number[] = number>(
    props: SplitSliderProps<T> & RefAttributes<HTMLDivElement>,
  ): ReactNode;
}

/** Divides a whole between two or more labelled sides. */
export const SplitSlider = /* @__PURE__ */ defineControl<SplitSliderProps>(
  SplitSliderContext,
  function SplitSlider({ props, rootRef: ref, locale }) {
    const { label, description, errorMessage, name, form, isDisabled, variant } = props;
    const [snapshot, split] = useSplitControl(props, expectedParts(props), locale);
    const { isEmpty } = snapshot.state;
    const count = split.segments.length;
    const caption = isEmpty ? undefined : props.formatCaption?.(split.value as number);
    const [legend, setLegend] = useState<HTMLElement | null>(null);
    const wiring = useCallback(() => ({ start: { index: 0 }, end: { index: count - 1 } }), [count]);

    const entries = props.segments && name ? split.shares : [];
    const withEntries = (children: ReactNode) => (
      <>
        {children}
        {entries.map((share, index) => (
          <input
            key={index}
            type="hidden"
            name={name}
            form={form}
            value={isEmpty ? '' : share}
            disabled={isDisabled}
          />
        ))}
      </>
    );

    return useRoot(snapshot, props, {
      ref,
      family: splitSliderFamily,
      publish: [
        ...useFieldParts(snapshot, props),
        ...useTrackParts(snapshot, {}),
        provide(SplitContext, { ...split, caption, variant, legend, setLegend }),
        usePublish(SplitSliderSegmentContext, { wiring }),
        withEntries,
      ],
      children: <Anatomy {...{ label, description, errorMessage, count }} />,
    });
  },
) as SplitSliderComponent;
