import { Tabs } from "radix-ui";
import type { ReactNode } from "react";
import { Tip } from "./Tip";

export function TabList({
  label,
  tabs,
}: {
  label: string;
  tabs: readonly { id: string; label: string; help?: string }[];
}): ReactNode {
  return (
    <Tabs.List className="tabs" aria-label={label}>
      {tabs.map((tab) => (
        <Tip key={tab.id} text={tab.help} side="top">
          <Tabs.Trigger value={tab.id}>{tab.label}</Tabs.Trigger>
        </Tip>
      ))}
    </Tabs.List>
  );
}
