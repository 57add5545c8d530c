import { lazy } from "react";
import type { Command } from "../../commands/command";
import { showDialog } from "../../controls/Dialog";

const Shortcuts = lazy(() => import("./Shortcuts"));
const Glossary = lazy(() => import("./Glossary"));

export const SHOW_SHORTCUTS: Command = {
  id: "shortcuts",
  label: "Shortcuts…",
  menu: "Help",
  group: "reference",
  keys: ["?"],
  run: () => showDialog(<Shortcuts />),
};

export const SHOW_GLOSSARY: Command = {
  id: "glossary",
  label: "Glossary…",
  menu: "Help",
  group: "reference",
  run: () => showDialog(<Glossary />),
};
