'use client';

import { createContext, useContext, type ComponentType, type Context, type ReactNode } from 'react';
import type { Orientation } from '../dom/element.js';
import type { SliderState } from '../engine/data.js';
import type { Control, Snapshot } from '../engine/types.js';
import { invariant } from '../model/props/invariant.js';

export { SliderStateContext } from 'react-aria-components/Slider';

export type TooltipMode = 'never' | 'auto' | 'always';

export interface SliderRenderProps {
  /** @selector [data-orientation="horizontal | vertical"] */
  orientation: Orientation;
  /** @selector [data-disabled] */
  isDisabled: boolean;
  /** The slider's values, and methods to change them. */
  state: SliderState;
}

/** What stays the same during a drag, for parts that do not show the value. */
export interface Frame {
  control: Control;
  orientation: Orientation;
  isDisabled: boolean;
  hasSeveralThumbs: boolean;
  hasRangeHandle: boolean;
  tooltip: TooltipMode | undefined;
  /** Goes around a track that shows only part of its axis. */
  Viewport?: ComponentType<{ children: ReactNode }>;
}

export const FrameContext: Context<Frame | null> = createContext<Frame | null>(null);
export const SnapshotContext: Context<Snapshot | null> = createContext<Snapshot | null>(null);
/** Has no provider, so reading it never causes a render. */
const NoContext = createContext<Snapshot | null>(null);

function required<T>(value: T | null, part: string, parent = 'Slider'): T {
  invariant(value, part, `it must be inside a slider. Wrap it in <${parent}>.`);
  return value;
}

export function useFrame(part: string, parent?: string): Frame {
  return required(useContext(FrameContext), part, parent);
}

/** The control that a part is in. The part renders again whenever the value changes. */
export function useSnapshot(part: string, parent?: string): Snapshot {
  return required(useContext(SnapshotContext), part, parent);
}

/** The state for a part's render props. It is followed only if a function is there to read it. */
export function useStateIfRead(props: object): SliderState {
  const { className, style, children, render } = props as Record<string, unknown>;
  const isRead = [className, style, children, render].some((prop) => typeof prop === 'function');
  return useContext(isRead ? SnapshotContext : NoContext)?.state as SliderState;
}

export function renderPropsOf(state: SliderState): SliderRenderProps {
  return { orientation: state.orientation, isDisabled: state.isDisabled, state };
}

export function stateAttributes({ orientation, isDisabled }: Omit<SliderRenderProps, 'state'>): {
  'data-orientation': Orientation;
  'data-disabled': true | undefined;
} {
  return { 'data-orientation': orientation, 'data-disabled': isDisabled || undefined };
}
