import { Component, Suspense, type ReactNode } from "react";
import { messageOf } from "../../kernel/wording";
import { notify } from "../../store/notices";

interface Props {
  readonly name: string;
  /** For places where no text can stand, such as the canvas: the failure is told in a notice. */
  readonly isSilent?: boolean;
  /** The area of the parent grid in which the message stands. */
  readonly area?: string;
  /** Shown with the message where it would otherwise be a dead end. */
  readonly wayOut?: ReactNode;
  readonly children: ReactNode;
}

/** Keeps a failure in one part of the screen from taking down the rest. Its children may be `lazy`. */
export class Boundary extends Component<Props, { failure: string | null }> {
  override state: { failure: string | null } = { failure: null };

  static getDerivedStateFromError(error: unknown): { failure: string } {
    return { failure: messageOf(error) };
  }

  override componentDidCatch(error: unknown): void {
    if (this.props.isSilent) notify("error", `${this.props.name} could not be shown: ${messageOf(error)}`);
  }

  override render(): ReactNode {
    const { name, isSilent, area, wayOut, children } = this.props;
    if (this.state.failure === null) return <Suspense>{children}</Suspense>;
    if (isSilent) return null;
    return (
      <div className="failure" role="alert" style={{ gridArea: area }}>
        <p>
          {name} could not be shown: {this.state.failure.replace(/\.$/, "")}. Your drawing is safe.
        </p>
        <button className="button" onClick={() => this.setState({ failure: null })}>
          Try again
        </button>
        {wayOut}
      </div>
    );
  }
}
