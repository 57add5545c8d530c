import type { ReactNode } from "react";
import { useActiveTool } from "../canvas/tools/active";
import { chooseTool } from "../canvas/tools/tool";
import { CommandButton, IconButton } from "../controls/buttons";
import { allOf } from "../registry";

export function Toolbar(): ReactNode {
  const active = useActiveTool();
  return (
    <div className="toolbar" role="group" aria-label="Tools">
      {allOf("tools").map(({ id, label, icon, key }) => (
        <IconButton
          key={id}
          icon={icon}
          label={label}
          keys={key}
          side="right"
          isPressed={id === active.id}
          onClick={() => chooseTool(id)}
        />
      ))}
      <hr />
      {allOf("commands").map(
        (command) =>
          command.menu === "View" && command.icon && <CommandButton key={command.id} command={command} side="right" />,
      )}
    </div>
  );
}
