import { Typography } from '@lamella/material';
import { Component, type ComponentType, type ReactNode } from 'react';

interface DemoBoundaryProps {
  Original: ComponentType;
  /** The visitor's version. */
  Edited: ComponentType | undefined;
  onError: (error: unknown) => void;
}

interface DemoBoundaryState {
  Shown?: ComponentType;
  failed: boolean;
}

/** Renders a demo, and keeps its failure from the page. Another version gets a fresh try. */
export class DemoBoundary extends Component<DemoBoundaryProps, DemoBoundaryState> {
  override state: DemoBoundaryState = { failed: false };

  static getDerivedStateFromProps(
    { Original, Edited = Original }: DemoBoundaryProps,
    { Shown }: DemoBoundaryState,
  ): DemoBoundaryState | null {
    return Edited === Shown ? null : { Shown: Edited, failed: false };
  }

  static getDerivedStateFromError(): Partial<DemoBoundaryState> {
    return { failed: true };
  }

  override componentDidCatch(error: unknown): void {
    this.props.onError(error);
  }

  override render(): ReactNode {
    const { Shown, failed } = this.state;
    return failed || !Shown ? (
      <Typography color="textSecondary">The demo stopped with an error.</Typography>
    ) : (
      <Shown />
    );
  }
}
