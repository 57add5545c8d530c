import type { ReactNode } from "react";
import { TERMS } from "../../controls/terms";
import { allOf } from "../../registry";
import { Sheet, type Group } from "./Sheet";

/** What the tooltips say, in one place: a touch screen shows no tooltips. */
export default function Glossary(): ReactNode {
  const groups: Group[] = [
    { heading: "Curves", rows: Object.entries(TERMS) },
    { heading: "Overlays", rows: allOf("overlays").map(({ label, help }) => [label, help]) },
    { heading: "Plots", rows: allOf("plots").map(({ label, help }) => [label, help]) },
  ];
  return <Sheet title="Glossary" look="glossary" groups={groups} />;
}
