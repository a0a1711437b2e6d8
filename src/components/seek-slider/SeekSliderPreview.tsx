'use client';

import { createContext, type Context } from 'react';
import type { ContextValue } from 'react-aria-components/slots';
import { chapterAt } from '../../model/media/media.js';
import { definePart } from '../../slots/definePart.js';
import { resolve } from '../../slots/mergeProps.js';
import { composeClass, type Part, type PartProps } from '../../slots/part.js';
import { useSlotProps } from '../../slots/useSlotProps.js';
import { useClass } from '../../theme/useLook.js';
import { SliderPreview, type SliderPreviewRenderProps } from '../slider/SliderPreview.js';
import { useMedia } from './context.js';
import { seekSliderClasses } from './recipe.js';

export interface SeekSliderPreviewRenderProps extends SliderPreviewRenderProps {
  /** The label of the chapter at that time, if there is one. */
  chapter: string | undefined;
}

export type SeekSliderPreviewProps = PartProps<SeekSliderPreviewRenderProps>;

export const SeekSliderPreviewContext: Context<
  ContextValue<SeekSliderPreviewProps, HTMLDivElement>
> = createContext<ContextValue<SeekSliderPreviewProps, HTMLDivElement>>(null);

/** A `SliderPreview` with the thumbnail, the chapter and the time under the pointer. */
export const SeekSliderPreview: Part<SeekSliderPreviewProps> = /* @__PURE__ */ definePart(
  function SeekSliderPreview(localProps, localRef) {
    const [merged, ref] = useSlotProps(localProps, localRef, SeekSliderPreviewContext);
    const { className, style, children, render, slot, ...props } = merged;
    const { min, max, chapters, renderThumbnail } = useMedia('SeekSliderPreview');
    const ownClass = composeClass(useClass(seekSliderClasses.seekPreview), className);
    const thumbnailClass = useClass(seekSliderClasses.thumbnail);

    const widen = <V extends SliderPreviewRenderProps>(values: V) => ({
      ...values,
      chapter: chapterAt(chapters, values.value, max)?.label || undefined,
    });
    const contentOf = ({ isOpen, value, text, chapter }: SeekSliderPreviewRenderProps) =>
      isOpen && (
        <>
          {renderThumbnail && <div className={thumbnailClass}>{renderThumbnail(value)}</div>}
          {chapter && <span dir="auto">{chapter}</span>}
          <span>{text}</span>
        </>
      );

    return (
      <SliderPreview
        {...props}
        ref={ref}
        data-inert={min === max || undefined}
        className={(values) => ownClass(widen(values) as never)}
        style={(values) => resolve(style, widen(values))}
        render={render && ((attributes, values) => render(attributes, widen(values)))}
      >
        {(given) => {
          const values = widen(given);
          const defaultChildren = contentOf(values);
          return resolve(children, { ...values, defaultChildren }) ?? defaultChildren;
        }}
      </SliderPreview>
    );
  },
);
