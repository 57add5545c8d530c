import { Tooltip } from "radix-ui";
import { useState, type ReactNode } from "react";

let isHeld = false;

/** Call before moving the focus for the user. A tip that opened then would cover the new screen, and take its Escape. */
export function holdTips(): void {
  isHeld = true;
  setTimeout(() => (isHeld = false));
}

/** Explains its one child on hover and on focus, until the user types. */
export function Tip({
  text,
  side = "left",
  children,
}: {
  text: ReactNode;
  side?: "left" | "right" | "top" | "bottom";
  children: ReactNode;
}): ReactNode {
  const [isOpen, setOpen] = useState(false);
  if (!text) return children;
  return (
    <Tooltip.Root open={isOpen} onOpenChange={(opens) => setOpen(opens && !isHeld)} disableHoverableContent>
      <Tooltip.Trigger asChild onInput={() => setOpen(false)}>
        {children}
      </Tooltip.Trigger>
      <Tooltip.Portal>
        <Tooltip.Content className="tip" side={side} sideOffset={8} collisionPadding={8}>
          {text}
        </Tooltip.Content>
      </Tooltip.Portal>
    </Tooltip.Root>
  );
}
