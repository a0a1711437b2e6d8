import { Dial } from 'detent-ui';
import type { ContenderProps } from '../../page/contender.js';
import 'detent-ui/styles.css';
import './stage.css';

export const thumb = '.detent-dial-thumb';

export default function Detent({ value, onChange }: ContenderProps) {
  return <Dial aria-label="Level" value={value} onChange={onChange} />;
}
