import { lazy, useEffect, type ReactNode } from "react";
import { usePreferences } from "../../store/preferences";
import { Canvas } from "../canvas/Canvas";
import { onKeyDown } from "../commands/keys";
import { Boundary } from "../controls/Boundary";
import { Plots } from "../plots/Plots";
import { Sidebar } from "./Sidebar";
import { StatusBar } from "./StatusBar";
import { Toolbar } from "./Toolbar";
import { TopBar } from "./TopBar";

const Player = lazy(() => import("./Player"));

export function Editor(): ReactNode {
  const showsPlots = usePreferences((preferences) => preferences.showsPlots);
  const showsPanel = usePreferences((preferences) => preferences.showsPanel);
  const presenting = usePreferences((preferences) => preferences.presenting);
  useEffect(() => {
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, []);
  return (
    <div className="editor">
      <TopBar />
      <main className="workspace">
        <Toolbar />
        <Boundary name="The canvas" area="canvas">
          <Canvas />
        </Boundary>
        {presenting && (
          <Boundary name="The player" isSilent>
            <Player />
          </Boundary>
        )}
        {showsPlots && (
          <Boundary name="The plots" area="plots">
            <Plots />
          </Boundary>
        )}
      </main>
      {showsPanel && (
        <Boundary name="The side panel" area="side">
          <Sidebar />
        </Boundary>
      )}
      <Boundary name="The status bar" isSilent>
        <StatusBar />
      </Boundary>
    </div>
  );
}
