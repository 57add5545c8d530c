import { Tabs } from "radix-ui";
import type { ReactNode } from "react";
import { usePreferences } from "../../store/preferences";
import { Boundary } from "../controls/Boundary";
import { TabList } from "../controls/TabList";
import { CurveSettings } from "../panels/CurveSettings";
import { Verdict } from "../panels/Verdict";
import { allOf } from "../registry";

function Panels(): ReactNode {
  const panels = allOf("panels").filter((panel) => panel.useApplies?.() ?? true);
  const chosen = usePreferences((preferences) => preferences.panel);
  const { id, label, Content } = panels.find((panel) => panel.id === chosen) ?? panels[0];
  return (
    <Tabs.Root className="panels" value={id} onValueChange={(panel) => usePreferences.setState({ panel })}>
      <TabList label="Panels" tabs={panels} />
      <Tabs.Content key={id} value={id} className="panel">
        <Boundary name={`The ${label} panel`}>
          <Content />
        </Boundary>
      </Tabs.Content>
    </Tabs.Root>
  );
}

export function Sidebar(): ReactNode {
  return (
    <aside className="sidebar" aria-label="Side panel">
      <Boundary name="The verdict">
        <Verdict />
      </Boundary>
      <CurveSettings />
      <Panels />
    </aside>
  );
}
