import type { ComponentType, ReactNode } from "react";
import type { MethodName } from "../../kernel/options";
import { useEditor } from "../../store/editor";
import { useShape } from "../../store/scenes";
import { ArcsPanel } from "./ArcsPanel";
import { ChainPanel } from "./ChainPanel";
import { CorridorPanel } from "./CorridorPanel";
import { useMethod } from "./methods";
import { Stepper } from "./Stepper";

const PANELS: Partial<Record<MethodName, ComponentType>> = {
  fair: CorridorPanel,
  evolute: Stepper,
  arcs: ArcsPanel,
  bezier: ChainPanel,
};

export default function MethodPanel(): ReactNode {
  const Panel = PANELS[useMethod()];
  const activeId = useEditor((state) => state.activeId);
  if (useShape()?.length === 0) return <p className="empty">Add two points or more to see how the curve is made.</p>;
  return Panel && <Panel key={activeId} />;
}
