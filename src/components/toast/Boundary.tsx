import { Component, Suspense, type ReactNode } from 'react';

interface BoundaryProps {
  /** Shown once the children have thrown. */
  fallback: ReactNode;
  /** When this changes, the children get another try. */
  attempt: unknown;
  children: ReactNode;
}

interface BoundaryState {
  attempt?: unknown;
  hasFailed?: boolean;
}

/** Keeps content that throws or suspends from reaching the app's own boundaries. */
export class Boundary extends Component<BoundaryProps, BoundaryState> {
  override state: BoundaryState = {};

  static getDerivedStateFromError(): BoundaryState {
    return { hasFailed: true };
  }

  static getDerivedStateFromProps(
    { attempt }: BoundaryProps,
    state: BoundaryState,
  ): BoundaryState | null {
    return attempt === state.attempt ? null : { attempt, hasFailed: false };
  }

  override render(): ReactNode {
    return <Suspense>{this.state.hasFailed ? this.props.fallback : this.props.children}</Suspense>;
  }
}
