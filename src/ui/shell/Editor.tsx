import { useEffect, type ReactNode } from "react";
import { usePreferences } from "../../store/preferences";
import { Canvas } from "../canvas/Canvas";
import { onKeyDown } from "../commands/keys";
import { Boundary } from "../controls/Boundary";
import { DialogHost } from "../controls/Dialog";
import { Plots } from "../plots/Plots";
import { Notices } from "./Notices";
import { Sidebar } from "./Sidebar";
import { StatusBar } from "./StatusBar";
import { Toolbar } from "./Toolbar";
import { TopBar } from "./TopBar";

export function Editor(): ReactNode {
  const showsPlots = usePreferences((preferences) => preferences.showsPlots);
  const showsPanel = usePreferences((preferences) => preferences.showsPanel);
  useEffect(() => {
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, []);
  return (
    <div className="editor">
      <TopBar />
      <main className="workspace">
        <Toolbar />
        <Boundary name="The canvas">
          <Canvas />
        </Boundary>
        {showsPlots && (
          <Boundary name="The plots">
            <Plots />
          </Boundary>
        )}
      </main>
      {showsPanel && (
        <Boundary name="The side panel">
          <Sidebar />
        </Boundary>
      )}
      <StatusBar />
      <Notices />
      <DialogHost />
    </div>
  );
}
