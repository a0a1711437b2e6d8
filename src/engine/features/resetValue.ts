import type { Intent } from '../../model/values/Model.js';
import { warn } from '../../model/props/warn.js';
import { readValueProp } from '../valueProps.js';
import type { Control } from '../types.js';

/** The intent to set `resetValue`, if there is one. */
export function resetIntent({ snapshot, values, features }: Control): Intent | undefined {
  const { props, kind } = snapshot;
  const reset = readValueProp(kind.codec, props.resetValue, 'resetValue');
  if (!reset) return undefined;
  const canAddThumbs = features.some((feature) => feature.intentOfPress);
  if (reset.length === values.length || canAddThumbs) return { type: 'set', values: reset };
  warn(kind.name, 'resetValue must have the same shape as value. It is ignored.');
  return undefined;
}
