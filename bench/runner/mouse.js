/** A mouse on the bare protocol. Playwright's runs a script in the page at each move of a drag. */
export function createMouse(session) {
  const state = { x: 0, y: 0, button: 'none', buttons: 0 };
  const send = (type, change, details) =>
    session.send('Input.dispatchMouseEvent', { type, ...Object.assign(state, change), ...details });
  const click = { button: 'left', clickCount: 1 };
  return {
    move: (x, y) => send('mouseMoved', { x, y }),
    down: () => send('mousePressed', { button: 'left', buttons: 1 }, { ...click, force: 0.5 }),
    up: () => send('mouseReleased', { button: 'none', buttons: 0 }, click),
    wheel: (deltaX, deltaY) => send('mouseWheel', {}, { deltaX, deltaY }),
  };
}
