import { Tooltip } from "radix-ui";
import type { ReactNode } from "react";

/** Explains its one child on hover and on focus. */
export function Tip({
  text,
  side = "left",
  children,
}: {
  text: ReactNode;
  side?: "left" | "right" | "top" | "bottom";
  children: ReactNode;
}): ReactNode {
  if (!text) return children;
  return (
    <Tooltip.Root disableHoverableContent>
      <Tooltip.Trigger asChild>{children}</Tooltip.Trigger>
      <Tooltip.Portal>
        <Tooltip.Content className="tip" side={side} sideOffset={8} collisionPadding={8}>
          {text}
        </Tooltip.Content>
      </Tooltip.Portal>
    </Tooltip.Root>
  );
}
