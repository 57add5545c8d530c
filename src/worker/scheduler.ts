import type { Sketch } from "../document/drawing";
import { messageOf } from "../kernel/wording";
import type { Channel } from "./channel";
import type { Need, Outcome, SceneReply, SceneRequest, Shape } from "./scene";

/** Work that nobody wants any more is cut short after this many milliseconds, or twice as many after each cut. */
export const STALE_PATIENCE = 1500;
/** A worker that is silent for this long has hung. */
export const HANG_PATIENCE = 20_000;
const MOST_TRIES = 2;
/** During a gesture, readouts are worked out only this often: nobody reads faster, and the curve should not wait. */
export const READOUT_PERIOD = 125;

/** What the worker made of one version of a sketch. */
export interface Scene {
  readonly sketch: Sketch;
  readonly shape: Outcome<Shape>;
  readonly parts: Readonly<Record<string, Outcome>>;
  /** Made in haste during a gesture, and to be made again after it. */
  readonly isDraft?: boolean;
  /** The keys of the readouts that are still those of an earlier version. */
  readonly carried?: readonly string[];
}

export interface Order {
  readonly sketch: Sketch;
  readonly needs: readonly Need[];
  readonly allowsDraft?: boolean;
}

export interface SchedulerHost {
  connect(): Channel<[SceneRequest], SceneReply>;
  /** The scenes that should exist now, the most urgent first. */
  orders(): readonly Order[];
  sceneOf(id: string): Scene | undefined;
  deliver(scene: Scene): void;
}

/**
 * Keeps scenes up to date, one request at a time. There is no queue: whenever the worker is free it is given the
 * newest state, so requests that were overtaken are never made.
 */
export class Scheduler {
  private readonly host: SchedulerHost;
  private channel: ReturnType<SchedulerHost["connect"]> | null = null;
  /** The sketch that the worker holds. */
  private held: Sketch | null = null;
  private isBusy: boolean = false;
  private failures: number = 0;
  /** It grows, or a drag on a slow machine could stop each new worker before its first answer. */
  private patience: number = STALE_PATIENCE;
  private areReadoutsDue: boolean = true;

  constructor(host: SchedulerHost) {
    this.host = host;
  }

  /** Call after any change. */
  update(): void {
    if (this.isBusy) return;
    for (const order of this.host.orders()) {
      const scene = this.host.sceneOf(order.sketch.id);
      const current = scene?.sketch === order.sketch && (order.allowsDraft || !scene.isDraft) ? scene : undefined;
      const lacking = order.needs.filter(({ key }) => !current?.parts[key] || current.carried?.includes(key));
      const canWait = ({ key, isReadout }: Need): boolean =>
        Boolean(isReadout && order.allowsDraft && !this.areReadoutsDue && scene?.parts[key]);
      const needs = lacking.filter((need) => !canWait(need));
      if (current && (!needs.length || current.shape.error)) continue;
      const carried = Object.fromEntries(lacking.filter(canWait).map(({ key }) => [key, scene!.parts[key]]));
      return void this.ask({ ...order, needs }, current, carried);
    }
  }

  private restReadouts(): void {
    this.areReadoutsDue = false;
    setTimeout(() => {
      this.areReadoutsDue = true;
      this.update();
    }, READOUT_PERIOD);
  }

  private async ask(order: Order, current: Scene | undefined, carried: Scene["parts"]): Promise<void> {
    const { sketch, needs, allowsDraft } = order;
    this.isBusy = true;
    const isWanted = (): boolean => this.host.orders().some((order) => order.sketch === sketch);
    let waited = 0;
    const watch = setInterval(() => {
      waited += STALE_PATIENCE;
      if (waited >= HANG_PATIENCE || (waited >= this.patience && !isWanted())) this.channel?.close();
    }, STALE_PATIENCE);

    // A carried part stays only if it is carried again, or it would pass for a fresh one.
    const fresh = Object.fromEntries(
      Object.entries(current?.parts ?? {}).filter(([key]) => !current?.carried?.includes(key)),
    );
    let scene: Scene | null = null;
    try {
      this.channel ??= this.host.connect();
      const changes = current && sketch === this.held ? null : changesTo(sketch, this.held);
      const reply = await this.channel.call({ changes, needs, allowsDraft });
      this.held = sketch;
      this.failures = 0;
      this.patience = STALE_PATIENCE;
      if (allowsDraft && this.areReadoutsDue && needs.some(({ isReadout }) => isReadout)) this.restReadouts();
      const shape = current?.shape ?? reply.shape ?? {};
      const kept = shape.error ? {} : carried;
      const parts = { ...fresh, ...kept, ...reply.parts };
      scene = { sketch, shape, parts, isDraft: current?.isDraft || reply.isDraft, carried: Object.keys(kept) };
    } catch (cause) {
      this.channel?.close();
      this.channel = this.held = null;
      this.patience *= 2;
      if (isWanted() && ++this.failures >= MOST_TRIES) {
        this.failures = 0;
        const reason = waited >= HANG_PATIENCE ? "It took too long." : messageOf(cause);
        const error = { error: `"${sketch.name}" could not be worked out. ${reason} Its points are unchanged.` };
        const parts = { ...fresh, ...Object.fromEntries(needs.map(({ key }) => [key, error])) };
        scene = { sketch, shape: current?.shape ?? error, parts };
      }
    }
    clearInterval(watch);
    this.isBusy = false;
    if (scene) this.host.deliver(scene);
    this.update();
  }
}

function changesTo(sketch: Sketch, held: Sketch | null): Partial<Sketch> {
  const keys = Object.keys({ ...held, ...sketch }) as (keyof Sketch)[];
  return Object.fromEntries(keys.filter((key) => sketch[key] !== held?.[key]).map((key) => [key, sketch[key]]));
}
