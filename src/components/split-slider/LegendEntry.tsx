import type { ReactNode } from 'react';
import type { ThemeProps } from '../../theme/props.js';
import { useClass, useLook } from '../../theme/useLook.js';
import { splitSliderClasses } from './recipe.js';

interface LegendEntryProps {
  index: number;
  label: string;
  text: string;
  /** The colour and the variant of its panel. */
  theme: ThemeProps;
  isInvalid: boolean;
}

const SWATCH = { classes: { root: splitSliderClasses.swatch } };

/** A segment's line in the legend. */
export function LegendEntry({ index, label, text, theme, isInvalid }: LegendEntryProps): ReactNode {
  const { className, style } = useLook(SWATCH, theme, isInvalid);
  return (
    // Entries arrive as their panels narrow, in any order.
    <span className={useClass(splitSliderClasses.legendEntry)} style={{ order: index }}>
      <span className={className} style={style} />
      <span>{label}</span>
      <b>{text}</b>
    </span>
  );
}
