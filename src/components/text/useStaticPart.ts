import type { CSSProperties, ReactNode } from 'react';
import { useRenderProps, type RenderProps } from 'react-aria-components/useRenderProps';
import { withClass } from '../../slots/part.js';

/** The render props of a part that has no state. */
export type NoRenderProps = Record<never, never>;

export type StaticRenderProps = Omit<RenderProps<NoRenderProps>, 'render'>;

export interface Resolved {
  className: string;
  style: CSSProperties | undefined;
  children: ReactNode;
}

/** Resolves function props for a React Aria component that takes only values. */
export function useStaticPart(stable: string, props: StaticRenderProps): Resolved {
  const { className, style, children } = useRenderProps({
    className: props.className,
    style: props.style,
    children: props.children,
    defaultClassName: stable,
    values: {},
  });
  return { className: withClass(stable, className), style, children };
}
