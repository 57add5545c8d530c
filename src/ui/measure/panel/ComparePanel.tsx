import type { ComponentType, ReactNode } from "react";
import { useShape } from "../../../store/scenes";
import { Tip } from "../../controls/Tip";
import { useMeasuring, type View } from "../state";
import { Inflections } from "./Inflections";
import "./measure.css";
import { Methods } from "./Methods";
import { Probe } from "./Probe";
import { Reference } from "./Reference";

const VIEWS: Record<View, { label: string; help: string; Content: ComponentType }> = {
  methods: { label: "Methods", help: "The same points drawn by another method, beside this curve.", Content: Methods },
  reference: {
    label: "Reference",
    help: "How far the curve is from other points, such as measured ones.",
    Content: Reference,
  },
  inflections: {
    label: "Inflections",
    help: "Find inflections from positions alone, by determinants.",
    Content: Inflections,
  },
  probe: {
    label: "Probe",
    help: "The distance from a point to the curve, found step by step along the normal.",
    Content: Probe,
  },
};

export default function ComparePanel(): ReactNode {
  const view = useMeasuring((state) => state.view);
  const hasCurve = useShape()?.length !== 0;
  const { Content } = VIEWS[view];
  return (
    <>
      <div className="segments measure-views" role="group" aria-label="What to measure">
        {Object.entries(VIEWS).map(([id, { label, help }]) => (
          <Tip key={id} text={help} side="top">
            <button
              type="button"
              aria-pressed={id === view}
              onClick={() => useMeasuring.setState({ view: id as View })}
            >
              {label}
            </button>
          </Tip>
        ))}
      </div>
      {hasCurve || view === "reference" ? (
        <Content />
      ) : (
        <p className="empty">Add two points or more to measure a curve.</p>
      )}
    </>
  );
}
