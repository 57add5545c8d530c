import { CircleHelp } from "lucide-react";
import { Tabs } from "radix-ui";
import type { ReactNode } from "react";
import { usePreferences } from "../../store/preferences";
import { Boundary } from "../controls/Boundary";
import { TabList } from "../controls/TabList";
import { explain, TERMS } from "../controls/terms";
import { Tip } from "../controls/Tip";
import { CurveSettings } from "../panels/CurveSettings";
import { Verdict } from "../panels/Verdict";
import { allOf } from "../registry";
import { SHOW_GLOSSARY } from "./help/commands";

function Panels(): ReactNode {
  const panels = allOf("panels").filter((panel) => panel.useApplies?.() ?? true);
  const chosen = usePreferences((preferences) => preferences.panel);
  const { id, label, Content } = panels.find((panel) => panel.id === chosen) ?? panels[0];
  return (
    <Tabs.Root className="panels" value={id} onValueChange={(panel) => usePreferences.setState({ panel })}>
      <TabList label="Panels" tabs={panels.map((panel) => ({ help: explain(panel.label), ...panel }))} />
      <Tabs.Content key={id} value={id} className="panel">
        <Boundary name={`The ${label} panel`}>
          <Content />
        </Boundary>
      </Tabs.Content>
    </Tabs.Root>
  );
}

const VERDICT_TERMS = ["Inflection", "Extremum", "Lower bound"] as const;

function VerdictHelp(): ReactNode {
  const text = VERDICT_TERMS.map((term) => (
    <p key={term}>
      <b>{term}.</b> {TERMS[term]}
    </p>
  ));
  return (
    <Tip text={text} side="bottom">
      <button type="button" className="icon-button verdict-help" aria-label="Glossary" onClick={SHOW_GLOSSARY.run}>
        <CircleHelp size={16} strokeWidth={1.75} />
      </button>
    </Tip>
  );
}

export function Sidebar(): ReactNode {
  return (
    <aside className="sidebar" aria-label="Side panel">
      <Boundary name="The verdict">
        <Verdict />
      </Boundary>
      <VerdictHelp />
      <Boundary name="The settings">
        <CurveSettings />
      </Boundary>
      <Boundary name="The panels">
        <Panels />
      </Boundary>
    </aside>
  );
}
