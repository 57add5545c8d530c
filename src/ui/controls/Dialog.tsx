import { X } from "lucide-react";
import { Dialog as Primitive } from "radix-ui";
import type { ReactNode } from "react";
import { create } from "zustand";
import { Boundary } from "./Boundary";
import { holdTips } from "./Tip";

/** `count` tells one dialog from the next, so that one that failed does not keep the others from showing. */
const useDialog = create<{ readonly element: ReactNode; readonly opener: Element | null; readonly count: number }>(
  () => ({
    element: null,
    opener: null,
    count: 0,
  }),
);

/** Shows an element that renders a `Dialog`, in place of any other. */
export const showDialog = (element: ReactNode): void =>
  useDialog.setState(({ count }) => ({ element, opener: document.activeElement, count: count + 1 }));
export const closeDialog = (): void => useDialog.setState({ element: null });

export function DialogHost(): ReactNode {
  const { element, count } = useDialog();
  return (
    element && (
      <Boundary key={count} name="The dialog" isSilent>
        {element}
      </Boundary>
    )
  );
}

interface Props {
  readonly title: string;
  readonly isWide?: boolean;
  /** The buttons at the foot. */
  readonly actions?: ReactNode;
  readonly children: ReactNode;
}

function returnFocus(event: Event): void {
  event.preventDefault();
  holdTips();
  const { opener, element } = useDialog.getState();
  if (!element)
    (opener instanceof HTMLElement && opener.isConnected
      ? opener
      : document.querySelector<HTMLElement>(".canvas")
    )?.focus();
}

export function Dialog({ title, isWide, actions, children }: Props): ReactNode {
  return (
    <Primitive.Root open onOpenChange={closeDialog}>
      <Primitive.Portal>
        <Primitive.Overlay className="backdrop" />
        <Primitive.Content
          className={isWide ? "dialog wide" : "dialog"}
          aria-describedby={undefined}
          onOpenAutoFocus={holdTips}
          onCloseAutoFocus={returnFocus}
          onInteractOutside={(event) => event.preventDefault()}
        >
          <Primitive.Title>{title}</Primitive.Title>
          <div className="dialog-body">{children}</div>
          {actions && <div className="dialog-actions">{actions}</div>}
          <Primitive.Close className="icon-button dialog-close" aria-label="Close">
            <X size={17} />
          </Primitive.Close>
        </Primitive.Content>
      </Primitive.Portal>
    </Primitive.Root>
  );
}
