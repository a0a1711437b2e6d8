import { Component, createRef, type ReactNode } from 'react';
import { announce, trackRepeats } from '../../host/announce.js';
import { Scroller } from './Scroller.js';

/** Sent to each message once its region has moved to another place in the page. */
export const MOVED = 'detent-moved';

/** How long a screen reader needs to find a live region. */
const NOTICE = 150;

/** A toast that has left the queue, or that shows progress, has no call. */
const isRaisedAgain = (before: unknown, now: unknown) =>
  before !== undefined && now !== undefined && before !== now;

const needsSpace = /* @__PURE__ */ trackRepeats();

interface MessageProps {
  isAlert: boolean;
  /** Changes each time that the toast is raised. */
  call: unknown;
  /** What follows the words, and never scrolls. */
  footer: ReactNode;
  children: ReactNode;
}

interface MessageState {
  /** Keys of the whole message and of its words. A screen reader says an element that is new. */
  whole: number;
  words: number;
  /** An alert is said wherever it lands, so one that has been said gives up its role to move. */
  isHushed: boolean;
  hasSpace: boolean;
}

/**
 * What a screen reader says of a toast, once each time that it is raised. This is a class because
 * only a class can read the page just before an update.
 */
export class Message extends Component<MessageProps, MessageState> {
  override state: MessageState = { whole: 0, words: 0, isHushed: false, hasSpace: false };
  readonly #ref = createRef<HTMLDivElement>();
  /** `missed` is for words that were in a polite region as it arrived, which are not said. */
  #speech: 'due' | 'said' | 'missed' = 'due';
  #timer?: ReturnType<typeof setTimeout>;
  #hasMounted = false;

  override componentDidMount(): void {
    // StrictMode, Suspense and Activity mount it again, which is no repeat.
    if (!this.#hasMounted) this.#tellApart();
    this.#hasMounted = true;
    if (this.#speech === 'missed') this.#after(NOTICE, this.#sayAgain);
    else this.#expectSaid();
  }

  override componentWillUnmount(): void {
    clearTimeout(this.#timer);
  }

  override getSnapshotBeforeUpdate(): unknown {
    return this.#ref.current?.textContent ?? null;
  }

  override componentDidUpdate(before: MessageProps, _: MessageState, textBefore: unknown): void {
    const isReworded = textBefore !== this.#ref.current?.textContent;
    const hasChanged = isReworded || before.isAlert !== this.props.isAlert;
    const isAgain = isRaisedAgain(before.call, this.props.call);
    if (hasChanged || isAgain) this.#tellApart();
    if (hasChanged) {
      // A change speaks for itself, unless the alert has given up its role.
      if (this.state.isHushed) this.#sayAgain();
      else this.#expectSaid();
    } else if (isAgain) this.#sayAgain();
  }

  #after(delay: number, run: () => void) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(run, delay);
  }

  #tellApart() {
    const hasSpace = needsSpace(this.#ref.current?.textContent ?? '');
    if (hasSpace !== this.state.hasSpace) this.setState({ hasSpace });
  }

  #expectSaid() {
    this.#speech = 'due';
    this.#after(NOTICE / 3, () => {
      this.#speech = 'said';
      if (this.props.isAlert && !this.state.isHushed) this.#sayButtons();
    });
  }

  /** Orca skips the buttons in an alert, so they are said after it. */
  #sayButtons() {
    const message = this.#ref.current;
    const buttons = message?.querySelectorAll(
      '[slot=cancel]:not(:focus), [slot=action]:not(:focus)',
    );
    const label = Array.from(buttons ?? [], (button) => button.textContent).join(', ');
    // From outside the card, which is a dialog of its own.
    if (label) announce(message!.closest('.detent-toast')!.parentElement!, label);
  }

  readonly #sayAgain = () => {
    // A focused action, such as Retry, must stay.
    const key = this.#ref.current?.matches(':focus-within') ? 'words' : 'whole';
    this.setState((state) => ({ ...state, [key]: state[key] + 1, isHushed: false }));
    this.#expectSaid();
  };

  readonly #onMoved = () => {
    if (this.props.isAlert) return this.setState({ isHushed: this.#speech === 'said' });
    if (this.#speech === 'said') return;
    this.#speech = 'missed';
    this.#after(NOTICE, this.#sayAgain);
  };

  readonly #attach = (element: HTMLDivElement | null) => {
    (this.#ref as { current: unknown }).current = element;
    element?.addEventListener(MOVED, this.#onMoved);
  };

  override render(): ReactNode {
    const { isAlert, footer, children } = this.props;
    const { whole, words, isHushed, hasSpace } = this.state;
    return (
      <div
        key={`${isAlert} ${whole}`}
        ref={this.#attach}
        className="detent-toast-message"
        role={isAlert && !isHushed ? 'alert' : undefined}
        data-repeated={hasSpace || undefined}
      >
        <Scroller key={words}>{children}</Scroller>
        {footer}
      </div>
    );
  }
}
