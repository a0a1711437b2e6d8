import type { Intent } from '../../model/values/Model.js';
import type { Control, Feature } from '../types.js';

/** How many pixels off the track a thumb is dragged to remove it. */
const REMOVAL_DISTANCE = 48;

function changesCount({ values, snapshot: { model } }: Control, intent: Intent) {
  return model.solve(values, intent).values.length !== values.length;
}

/** The intent to add a thumb in the middle of the wider gap beside another. */
export function addBeside({ values, snapshot: { model } }: Control, thumb: number): Intent {
  const axis = model.axisOf(thumb);
  const below = axis.toPosition(values[thumb - 1] ?? axis.min);
  const own = axis.toPosition(values[thumb] ?? axis.min);
  const above = axis.toPosition(values[thumb + 1] ?? axis.max);
  const neighbour = own - below > above - own ? below : above;
  return { type: 'add', at: axis.toValue((own + neighbour) / 2) };
}

/** A press on the track or Enter adds a thumb. Dragging one away or Delete removes it. */
export const thumbEditing: Feature = {
  shortcuts: 'Enter Delete',

  intentOfKey(control, handle, key) {
    if (handle === 'range') return undefined;
    if (['Enter', 'Insert', '+'].includes(key)) return addBeside(control, handle);
    if (['Delete', 'Backspace'].includes(key)) return { type: 'remove', thumb: handle };
    return undefined;
  },

  intentOfPress(control, [position = 0]) {
    const intent: Intent = { type: 'add', at: control.snapshot.model.axisOf(0).toValue(position) };
    return changesCount(control, intent) ? intent : undefined;
  },

  onDrag(control, { handle: thumb, spot, isAlone }) {
    if (thumb === 'range') return;
    const isAway = isAlone && spot.distance > REMOVAL_DISTANCE;
    const isRemoving = isAway && changesCount(control, { type: 'remove', thumb });
    control.setUi({ removing: isRemoving ? thumb : undefined });
  },

  onDrop(control, reason, hold) {
    const thumb = control.ui.removing;
    control.setUi({ removing: undefined });
    if (reason !== 'release' || thumb === undefined || !hold?.isAlone) return;
    control.act('drag', { type: 'remove', thumb });
  },
};
