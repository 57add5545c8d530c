import { useEffect } from "react";
import { create } from "zustand";
import type { Convention } from "../../blade/section";
import { activeSketch, useEditor } from "../../store/editor";
import { usePartFact } from "../../store/scenes";
import type * as Views from "./views";

/** How the user wants thickness measured; null leaves it to the section. */
export const useConvention = create<{ readonly asked: Convention | null }>(() => ({ asked: null }));

export const useIsSection = (): boolean => usePartFact("section", Boolean);

export function useIsCascade(): boolean {
  const hasPitch = useEditor((state) => Boolean(activeSketch(state).cascade));
  return useIsSection() && hasPitch;
}

const useLoaded = create<{ readonly views: typeof Views | null }>(() => ({ views: null }));

/** The code that draws and plots sections. It loads when the first one appears. */
export function useViews(): typeof Views | null {
  useEffect(() => void import("./views").then((views) => useLoaded.setState({ views })), []);
  return useLoaded(({ views }) => views);
}
