import { useMemo, type ReactNode } from "react";
import type { Pen } from "../../canvas/pen";
import type { Experiment } from "../lesson";
import { Picture } from "./Picture";
import { STAGE, stageView } from "./stage";

const WEIGHT = 0.5;

/** A small picture of how an experiment starts, without its lettering. */
export function Thumbnail({ experiment, width }: { experiment: Experiment; width: number }): ReactNode {
  const { paint } = useMemo(() => experiment.run(experiment.start), [experiment]);
  const unlettered = (pen: Pen): void => paint(Object.assign(pen, { label: (): Pen => pen }));
  return <Picture view={stageView(width, (width * STAGE.height) / STAGE.width)} paint={unlettered} weight={WEIGHT} />;
}
