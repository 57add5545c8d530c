import { comparison } from "./comparison";
import { misfits, referenceDeviations } from "./deviations";
import { curveInflections, pointInflections } from "./inflections";
import { probe } from "./probe";

export const MEASURE_PARTS = { comparison, referenceDeviations, misfits, curveInflections, pointInflections, probe };
