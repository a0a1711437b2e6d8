import type { MouseEvent } from 'react';
import type { Intent } from '../../model/Model.js';
import { readAnswer } from '../answer.js';
import type { Control } from '../types.js';

/** The intent to set `resetValue`, if there is one. */
export function resetIntent({ snapshot: { props, kind } }: Control): Intent | undefined {
  const values = readAnswer(kind.codec, props.resetValue, 'resetValue');
  return values ? { type: 'set', values } : undefined;
}

export function resetOnDoubleClick(control: Control, event: MouseEvent): void {
  const intent = resetIntent(control);
  if (intent && !control.isFixed) control.commit('drag', intent, event.nativeEvent);
}
