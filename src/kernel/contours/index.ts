import { arcChain } from "./arc-chain";

export const CONTOUR_METHODS = { arcs: arcChain };
