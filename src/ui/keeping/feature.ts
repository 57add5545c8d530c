import { createElement, lazy } from "react";
import { startAutosave } from "../../store/keeping/autosave";
import { showDialog } from "../controls/Dialog";
import type { Feature } from "../feature";
import { beginVisit } from "./begin";
import "./keeping.css";
import { keepOffline } from "./offline";
import { SAVE, warnOfFailures } from "./save";
import { Title } from "./Title";

const RecentDialog = lazy(() => import("./RecentDialog"));
const ShareDialog = lazy(() => import("./ShareDialog"));

export const keeping: Feature = {
  commands: [
    {
      id: "recent",
      label: "Recent drawings…",
      menu: "File",
      group: "open",
      keys: ["Mod+Shift+O"],
      run: () => showDialog(createElement(RecentDialog)),
    },
    SAVE,
    {
      id: "share",
      label: "Share as a link…",
      menu: "File",
      group: "keep",
      run: () => showDialog(createElement(ShareDialog)),
    },
  ],
  header: Title,
  start() {
    startAutosave();
    warnOfFailures();
    void beginVisit();
    keepOffline();
  },
};
