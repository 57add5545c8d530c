import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { useEditor } from "../../store/editor";
import { usePreferences } from "../../store/preferences";
import type { Command } from "../commands/command";
import { keysInWords, runCommand } from "../commands/keys";
import { Tip } from "./Tip";

interface IconButtonProps {
  readonly icon: LucideIcon;
  readonly label: string;
  readonly keys?: string | undefined;
  readonly side?: "left" | "right" | "bottom";
  readonly isPressed?: boolean | undefined;
  readonly isDisabled?: boolean;
  onClick(): void;
}

export function IconButton({
  icon: Icon,
  label,
  keys,
  side = "bottom",
  isPressed,
  isDisabled,
  onClick,
}: IconButtonProps): ReactNode {
  return (
    <Tip text={keys ? `${label} (${keysInWords(keys)})` : label} side={side}>
      <button
        type="button"
        className="icon-button"
        aria-label={label}
        aria-pressed={isPressed}
        disabled={isDisabled}
        onClick={onClick}
      >
        <Icon size={17} strokeWidth={1.75} />
      </button>
    </Tip>
  );
}

/** A button for a command: its icon if it has one, else `children` or its label. */
export function CommandButton({
  command,
  icon = command.icon,
  side,
  children,
}: { command: Command; children?: ReactNode } & Partial<Pick<IconButtonProps, "icon" | "side">>): ReactNode {
  const isEnabled = useEditor(() => command.isEnabled?.() ?? true);
  const isChecked = usePreferences(() => command.isChecked?.());
  const run = (): void => void runCommand(command);
  if (icon)
    return (
      <IconButton
        {...{ icon, side }}
        label={command.label}
        keys={command.keys?.[0]}
        isPressed={isChecked}
        isDisabled={!isEnabled}
        onClick={run}
      />
    );
  return (
    <button type="button" className="button" disabled={!isEnabled} onClick={run}>
      {children ?? command.label}
    </button>
  );
}
