type Events = WindowEventMap & DocumentEventMap & HTMLMediaElementEventMap & FontFaceSetEventMap;

export type Listeners = { [Type in keyof Events]?: (event: Events[Type]) => void };

/** Undoes whatever returned it. */
export type Stop = () => void;

/** Adds a listener for each type of event. */
export function listen(
  target: EventTarget,
  listeners: Listeners,
  options?: AddEventListenerOptions,
): Stop {
  const entries = Object.entries(listeners) as [string, EventListener][];
  for (const [type, listener] of entries) target.addEventListener(type, listener, options);
  return () => {
    for (const [type, listener] of entries) target.removeEventListener(type, listener, options);
  };
}

export function stopAll(...stops: (Stop | undefined)[]): Stop {
  return () => stops.forEach((stop) => stop?.());
}
