import { XYPad, XYPadArea, XYPadThumb, type XYPadValue } from 'detent-ui';
import type { ContenderProps } from '../../page/contender.js';
import 'detent-ui/styles.css';
import './stage.css';

export const thumb = '.detent-xy-pad-thumb';
export const initialValue = { x: 50, y: 50 };

export default function Detent({ value, onChange }: ContenderProps<XYPadValue>) {
  return (
    <XYPad aria-label="Point" value={value} onChange={onChange}>
      <XYPadArea>
        <XYPadThumb />
      </XYPadArea>
    </XYPad>
  );
}
