import { Hand } from "lucide-react";
import { useView } from "../../../store/view";
import { anchored } from "../../../store/viewport";
import type { Drag, Pointing, Tool } from "./tool";

export const panFrom = ({ point }: Pointing): Drag => ({
  move: ({ pixel }) => useView.setState((view) => anchored(view, point, pixel)),
});

export const pan: Tool = {
  id: "pan",
  label: "Pan",
  icon: Hand,
  key: "H",
  hint: "Drag to pan, scroll to zoom. With any tool, hold Space or drag with the right button.",
  press: panFrom,
  cursor: () => "grab",
};
