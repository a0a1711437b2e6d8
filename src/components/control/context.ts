'use client';

import { createContext, useContext, type ComponentType, type Context, type ReactNode } from 'react';
import type { Orientation } from '../../dom/element.js';
import { invariant } from '../../model/invariant.js';
import type { Controller } from '../slider/engine/Controller.js';
import type { SliderState } from '../slider/engine/types.js';
import type { Engine } from '../slider/engine/Engine.js';
import type { SliderThumbRenderProps } from '../slider/SliderThumb.js';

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
  slider: Controller;
  orientation: Orientation;
  isDisabled: boolean;
  hasRangeHandle: boolean;
  tooltip: TooltipMode | undefined;
  /** Goes around a track that shows only part of its axis. */
  Viewport?: ComponentType<{ children: ReactNode }>;
}

export const FrameContext: Context<Frame | null> = createContext<Frame | null>(null);
export const EngineContext: Context<Engine | null> = createContext<Engine | null>(null);
export const OwnThumbContext: Context<SliderThumbRenderProps | null> =
  createContext<SliderThumbRenderProps | null>(null);
const NeverContext = createContext(null) as typeof EngineContext;

function required<T>(value: T | null, part: string, parent = 'Slider'): T {
  invariant(value, part, `it must be inside a slider. Wrap it in <${parent}>.`);
  return value;
}

export function useFrame(part: string): Frame {
  return required(useContext(FrameContext), part);
}

/** The slider that a part is in. The part renders again whenever the value changes. */
export function useParentSlider(part: string, parent?: string): Engine {
  return required(useContext(EngineContext), part, parent);
}

/** The state for a part's render props. It is followed only if a function is there to read it. */
export function useStateIfRead(props: object): SliderState {
  const { className, style, children, render } = props as Record<string, unknown>;
  const isRead = [className, style, children, render].some((prop) => typeof prop === 'function');
  return useContext(isRead ? EngineContext : NeverContext)?.state as SliderState;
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
