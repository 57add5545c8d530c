import { drawingFrom } from "../../document/drawing";
import { openDrawing } from "../../store/view";
import type { Feature } from "../feature";
import "./files.css";
import { ImportCard } from "./ImportCard";
import { catchDrops, catchPastes, pickFiles } from "./receive";

export const files: Feature = {
  commands: [
    {
      id: "new",
      label: "New drawing",
      menu: "File",
      group: "open",
      run: () => openDrawing(drawingFrom("Untitled", "mm", [])),
    },
    { id: "open", label: "Open…", menu: "File", group: "open", keys: ["Mod+O"], run: () => pickFiles(false) },
    { id: "import", label: "Import with a preview…", menu: "File", group: "open", run: () => pickFiles(true) },
  ],
  settings: [ImportCard],
  start() {
    catchDrops();
    catchPastes();
  },
};
