import { useEffect } from "react";
import { create } from "zustand";
import { channelTo } from "../worker/channel";
import type { PartArgument, PartData, PartName } from "../worker/parts";
import type { Need, Outcome, Shape } from "../worker/scene";
import { Scheduler, type Scene } from "../worker/scheduler";
import { activeSketch, useEditor } from "./editor";

/** The latest scene of each sketch, by its id. It may be of a version before the one in the drawing. */
export const useScenes = create<Readonly<Record<string, Scene | undefined>>>(() => ({}));

/** The parts on screen, and how many components show each. */
const wanted = new Map<string, { need: Need; users: number }>();

const READOUTS: readonly PartName[] = ["section", "sides", "cascade", "clashes"];

const scheduler = new Scheduler({
  connect: () => channelTo(new Worker(new URL("../worker/scene.worker.ts", import.meta.url), { type: "module" })),
  orders() {
    const active = activeSketch();
    const others = useEditor.getState().drawing.sketches.filter((sketch) => sketch !== active);
    return [
      {
        sketch: active,
        needs: [...wanted.values()].map(({ need }) => need),
        allowsDraft: useEditor.getState().gesture !== null,
      },
      ...others.map((sketch) => ({ sketch, needs: [] })),
    ];
  },
  sceneOf: (id) => useScenes.getState()[id],
  deliver(scene) {
    const { sketches } = useEditor.getState().drawing;
    const scenes = { ...useScenes.getState(), [scene.sketch.id]: scene };
    useScenes.setState(Object.fromEntries(sketches.map(({ id }) => [id, scenes[id]])), true);
  },
});

/** From now on, scenes follow the drawing. */
export function startScenes(): void {
  useEditor.subscribe(() => scheduler.update());
  scheduler.update();
}

export const activeShape = (): Shape | undefined => useScenes.getState()[useEditor.getState().activeId]?.shape.data;

/** The active sketch's shape, if it is of the very version in the drawing. Edits that use its indices need that. */
export const currentShape = (): Shape | undefined =>
  useScenes.getState()[activeSketch().id]?.sketch === activeSketch() ? activeShape() : undefined;

export function useScene(): Scene | undefined {
  const activeId = useEditor((state) => state.activeId);
  return useScenes((scenes) => scenes[activeId]);
}

export function useShape(): Shape | undefined {
  const activeId = useEditor((state) => state.activeId);
  return useScenes((scenes) => scenes[activeId]?.shape.data);
}

/** One fact about the active shape. The component is drawn again only when that changes. */
export function useShapeFact<Fact extends string | number | boolean | undefined>(
  factOf: (shape: Shape | undefined) => Fact,
): Fact {
  const activeId = useEditor((state) => state.activeId);
  return useScenes((scenes) => factOf(scenes[activeId]?.shape.data));
}

/** Whether some scene is older than its sketch, or only a draft. */
export function useIsWorking(): boolean {
  const sketches = useEditor((state) => state.drawing.sketches);
  return useScenes((scenes) =>
    sketches.some((sketch) => {
      const scene = scenes[sketch.id];
      return scene?.sketch !== sketch || scene.isDraft || scene.carried?.length;
    }),
  );
}

const keyOf = (name: PartName | null, argument: unknown): string => JSON.stringify([name, argument]);
const NOTHING: Outcome<never> = {};

/** Asks for a part for as long as the component is mounted, and gives what `read` makes of it. */
function useOutcome<Value>(name: PartName | null, argument: unknown, read: (outcome: Outcome) => Value): Value {
  const key = keyOf(name, argument);
  useEffect(() => {
    const [name, argument] = JSON.parse(key) as [PartName | null, unknown];
    if (!name) return;
    const need = { key, name, argument: argument ?? undefined, isReadout: READOUTS.includes(name) };
    const entry = wanted.get(key) ?? { need, users: 0 };
    wanted.set(key, entry);
    entry.users++;
    queueMicrotask(() => scheduler.update());
    return () => void (--entry.users || wanted.delete(key));
  }, [key]);
  const activeId = useEditor((state) => state.activeId);
  return useScenes((scenes) => read(scenes[activeId]?.parts[key] ?? NOTHING));
}

/** A part of the active scene, worked out with each change for as long as the component is mounted. Null asks for none. */
export const usePart = <Name extends PartName>(
  name: Name | null,
  ...[argument]: PartArgument<Name>
): Outcome<PartData<Name>> => useOutcome(name, argument, (outcome) => outcome as Outcome<PartData<Name>>);

/** One fact about a part. The component is drawn again only when that changes, and not in each frame of a drag. */
export const usePartFact = <Name extends PartName, Fact extends string | number | boolean | undefined>(
  name: Name | null,
  factOf: (data: PartData<Name> | undefined) => Fact,
): Fact => useOutcome(name, undefined, ({ data }) => factOf(data as PartData<Name> | undefined));

/** A part that some mounted component has asked for, outside React. */
export const partNow = <Name extends PartName>(
  name: Name,
  ...[argument]: PartArgument<Name>
): PartData<Name> | undefined =>
  useScenes.getState()[useEditor.getState().activeId]?.parts[keyOf(name, argument)]?.data as PartData<Name> | undefined;
