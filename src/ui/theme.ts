import { useSyncExternalStore } from "react";
import { usePreferences } from "../store/preferences";

/** One colour for each thing drawn, on canvas, legend and plot alike. Hues are from Okabe and Ito's and Tol's sets. */
const LIGHT = {
  paper: "#fcfcfd",
  grid: "#eef0f4",
  axis: "#d3d8e0",
  label: "#5d6675",
  curve: "#14181f",
  inactive: "#8b94a3",
  accent: "#1f5fd1",
  normal: "#0072b2",
  centre: "#882255",
  triangle: "#dd9200",
  evolute: "#d55e00",
  outer: "#56b4e9",
  inner: "#009e73",
  circle: "#8b94a3",
  comb: "#cc79a7",
  singular: "#cc3311",
  compare: "#7b4fd0",
  construction: "#117733",
  reference: "#8f8419",
  dimension: "#0e7c86",
};

export type Colour = keyof typeof LIGHT;
export type Palette = Readonly<Record<Colour, string>>;

const DARK: Palette = {
  paper: "#12151a",
  grid: "#1b1f27",
  axis: "#333a46",
  label: "#9aa4b3",
  curve: "#f2f4f8",
  inactive: "#6d7787",
  accent: "#6ea8ff",
  normal: "#4aa3e0",
  centre: "#e58ab8",
  triangle: "#f0b13a",
  evolute: "#ff8a3d",
  outer: "#7cc7f2",
  inner: "#2ecc9b",
  circle: "#7a8494",
  comb: "#d98fb8",
  singular: "#ff7057",
  compare: "#b394f5",
  construction: "#6fcf7f",
  reference: "#d6c94f",
  dimension: "#4cc9d4",
};

export const PALETTES = { light: LIGHT as Palette, dark: DARK };
export const FONT = 'Inter, system-ui, -apple-system, "Segoe UI", Roboto, sans-serif';

const prefersDark = matchMedia("(prefers-color-scheme: dark)");

function onSystemChange(listener: () => void): () => void {
  prefersDark.addEventListener("change", listener);
  return () => prefersDark.removeEventListener("change", listener);
}

export function useTheme(): "light" | "dark" {
  const chosen = usePreferences((preferences) => preferences.theme);
  const isDark = useSyncExternalStore(onSystemChange, () => prefersDark.matches);
  return chosen === "light" || chosen === "dark" ? chosen : isDark ? "dark" : "light";
}

export const usePalette = (): Palette => PALETTES[useTheme()];
