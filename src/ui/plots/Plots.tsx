import { Tabs } from "radix-ui";
import { useEffect, type ReactNode } from "react";
import { create } from "zustand";
import { usePreferences } from "../../store/preferences";
import { Boundary } from "../controls/Boundary";
import { Swatch } from "../controls/Swatch";
import { TabList } from "../controls/TabList";
import { allOf } from "../registry";
import { Chart } from "./Chart";
import type { ChartSpec, Plot } from "./plot";

/** The chart on screen, which stays while the next is worked out. */
const useShownChart = create<{ readonly spec: ChartSpec | null }>(() => ({ spec: null }));

function PlotBody({ plot }: { plot: Plot }): ReactNode {
  const latest = plot.useSpec();
  useEffect(() => {
    if (latest) useShownChart.setState({ spec: typeof latest === "string" ? null : latest });
  }, [latest]);
  useEffect(() => () => useShownChart.setState({ spec: null }), []);
  const spec = latest ?? useShownChart.getState().spec;
  if (!spec || typeof spec === "string") return <p className="empty">{spec}</p>;
  return (
    <>
      <Chart spec={spec} />
      {spec.lines.length > 1 && (
        <ul className="chart-legend">
          {spec.lines.map(({ label, colour, look = "line", base }) => (
            <li key={label}>
              <Swatch colour={colour} look={base ? "area" : look} />
              {label}
            </li>
          ))}
        </ul>
      )}
    </>
  );
}

export function Plots(): ReactNode {
  const plots = allOf("plots").filter((plot) => plot.useApplies?.() ?? true);
  const chosen = usePreferences((preferences) => preferences.plot);
  const plot = plots.find(({ id }) => id === chosen) ?? plots[0];
  return (
    <Tabs.Root className="plots" value={plot.id} onValueChange={(id) => usePreferences.setState({ plot: id })}>
      <div className="plots-bar">
        <TabList label="Plots" tabs={plots} />
        <div className="plot-settings">{plot.Settings && <plot.Settings />}</div>
      </div>
      <Tabs.Content key={plot.id} value={plot.id} className="plot">
        <Boundary name="The plot">
          <PlotBody plot={plot} />
        </Boundary>
      </Tabs.Content>
    </Tabs.Root>
  );
}
