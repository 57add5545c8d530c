import { Pause, Play, X } from "lucide-react";
import { useEffect, type ReactNode } from "react";
import { create } from "zustand";
import { formatNumber } from "../../formats/number";
import { placeOnTrace } from "../../geometry/trace";
import { activeShape, useShape } from "../../store/scenes";
import { useHover } from "../../store/view";
import { PLAY, PRESENT, usePlayer } from "../commands/presenting";
import { IconButton } from "../controls/buttons";
import { useUnit } from "../units";

/** How long a run along a straight line takes. Bends add to it: a circle takes twice as long. */
const SECONDS_A_RUN = 8;
/** After a longer gap between frames, as in a hidden tab, the circle goes on from where it was. */
const LONGEST_FRAME_SECONDS = 0.1;
const SLIDER_STEPS = 200;

/** How far along the curve the circle is, as a share of its length. */
const useProgress = create<{ readonly share: number }>(() => ({ share: 0 }));

/**
 * Moves the marked place along the curve, which draws its osculating circle and the plots' cursor. It gives way to a
 * place that the user points at, and goes on from there. Returns how to stop.
 */
function play(): () => void {
  let own: number | null = useHover.getState().s;
  let before = performance.now();
  let frame = requestAnimationFrame(function step(now: number): void {
    frame = requestAnimationFrame(step);
    const seconds = Math.min(Math.max(0, now - before) / 1000, LONGEST_FRAME_SECONDS);
    before = now;
    const shape = activeShape();
    const { s } = useHover.getState();
    if (!shape?.length) return;
    let { share } = useProgress.getState();
    const isPointedAt = s !== null && s !== own;
    if (isPointedAt) share = s / shape.length;
    else if (usePlayer.getState().isPlaying) {
      // Slower in tight bends, where the circle changes most.
      const turns =
        (Math.abs(placeOnTrace(shape.trace, share * shape.length).curvature) * shape.length) / (2 * Math.PI);
      share = (share + seconds / SECONDS_A_RUN / (1 + Math.sqrt(turns))) % 1;
    }
    if (share !== useProgress.getState().share) useProgress.setState({ share });
    if (!isPointedAt && s !== share * shape.length) useHover.setState({ s: (own = share * shape.length) });
  });
  return () => {
    cancelAnimationFrame(frame);
    useHover.setState({ s: null });
  };
}

function Position(): ReactNode {
  const share = useProgress((progress) => progress.share);
  const shape = useShape();
  const unit = useUnit();
  const curvature = shape?.length ? placeOnTrace(shape.trace, share * shape.length).curvature : NaN;
  const radius = `R ${formatNumber(1 / Math.abs(curvature), 3)} ${unit}`;
  const seek = (share: number): void => {
    usePlayer.setState({ isPlaying: false });
    useProgress.setState({ share });
    useHover.setState({ s: null });
  };
  return (
    <>
      <input
        type="range"
        aria-label="Place of the osculating circle"
        aria-valuetext={`${Math.round(100 * share)}% along the curve, ${radius}`}
        max={SLIDER_STEPS}
        value={Math.round(share * SLIDER_STEPS)}
        onChange={({ target }) => seek(target.valueAsNumber / SLIDER_STEPS)}
      />
      <span className="player-radius">{radius}</span>
    </>
  );
}

/** The bar under the canvas in presentation mode. */
export default function Player(): ReactNode {
  const isPlaying = usePlayer((player) => player.isPlaying);
  useEffect(play, []);
  return (
    <div className="player" role="group" aria-label="Presentation">
      <IconButton
        icon={isPlaying ? Pause : Play}
        label={isPlaying ? "Pause" : "Play"}
        keys={PLAY.keys?.[0]}
        onClick={PLAY.run}
      />
      <Position />
      <IconButton icon={X} label="End the presentation" keys={PRESENT.keys?.[0]} onClick={PRESENT.run} />
    </div>
  );
}
