import { createElement, lazy } from "react";
import { useEditor } from "../../store/editor";
import type { Command } from "../commands/command";
import { showDialog } from "../controls/Dialog";
import type { Feature } from "../feature";

const FileDialog = lazy(() => import("./FileDialog"));
const PictureDialog = lazy(() => import("./PictureDialog"));
const ReportDialog = lazy(() => import("./ReportDialog"));

const hasCurve = (): boolean => useEditor.getState().drawing.sketches.some(({ knots }) => knots.length > 1);

const command = (
  id: string,
  label: string,
  group: string,
  dialog: () => Parameters<typeof showDialog>[0],
): Command => ({
  id: `export-${id}`,
  label,
  menu: "Export",
  group,
  isEnabled: hasCurve,
  run: () => showDialog(dialog()),
});

export const exporting: Feature = {
  commands: [
    {
      ...command("curves", "DXF, STEP, G-code or SVG…", "file", () => createElement(FileDialog, { kind: "curves" })),
      keys: ["Mod+E"],
    },
    command("points", "Points: Selig, CSV and others…", "file", () => createElement(FileDialog, { kind: "points" })),
    command("canvas", "Picture of the canvas…", "picture", () => createElement(PictureDialog, { subject: "canvas" })),
    command("plot", "Picture of a plot…", "picture", () => createElement(PictureDialog, { subject: "plot" })),
    { ...command("report", "Printable report…", "report", () => createElement(ReportDialog)), keys: ["Mod+P"] },
  ],
};
