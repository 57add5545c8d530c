import type { ReactNode } from "react";
import { DEGREE } from "../../blade/frame";
import type { Background } from "../../document/drawing";
import { beginGesture, edit, endGesture } from "../../store/editor";
import { NumberField, Row } from "../controls/fields";
import { useUnit } from "../units";
import { pickPicture } from "./pick";
import "./picture.css";
import { Scaling } from "./Scaling";
import { editPicture, useBackground } from "./state";

const remove = (): boolean => edit("Remove picture", (drawing) => ({ ...drawing, background: undefined }));

function Placing({ background }: { background: Background }): ReactNode {
  const { x, y, width, angle, opacity } = background;
  const unit = useUnit();
  const field = (
    label: string,
    step: string,
    value: number,
    change: (value: number) => Partial<Background>,
  ): ReactNode => (
    <NumberField label={label} digits={6} value={value} onCommit={(typed) => editPicture(step, () => change(typed))} />
  );
  return (
    <>
      <Row label="Centre (x, y)" unit={unit}>
        {field("x of the picture", "Move picture", x, (x) => ({ x }))}
        {field("y of the picture", "Move picture", y, (y) => ({ y }))}
      </Row>
      <Row label="Width" unit={unit}>
        {field("Width of the picture", "Scale picture", width, (width) => ({ width }))}
      </Row>
      <Row label="Turn from +x" unit="°" help="Anticlockwise, from the x axis to the picture's lower edge.">
        {field("Turn of the picture", "Turn picture", angle / DEGREE, (degrees) => ({ angle: degrees * DEGREE }))}
      </Row>
      <Row label="Opacity" unit={`${Math.round(100 * opacity)}%`}>
        <input
          type="range"
          aria-label="Opacity of the picture"
          min={5}
          max={100}
          step={5}
          value={Math.round(100 * opacity)}
          onPointerDown={() => beginGesture("Fade picture")}
          onPointerUp={endGesture}
          onPointerCancel={endGesture}
          onBlur={endGesture}
          onChange={({ target }) => editPicture("Fade picture", () => ({ opacity: target.valueAsNumber / 100 }))}
        />
      </Row>
    </>
  );
}

export default function PicturePanel(): ReactNode {
  const background = useBackground();
  return (
    <div className="picture">
      {background ? (
        <>
          <Scaling background={background} />
          <Placing background={background} />
        </>
      ) : (
        <p className="remark">
          Put a photograph or a scan behind the curves, scale it by two points of known distance, and trace it. You can
          also drop or paste one.
        </p>
      )}
      <div className="actions">
        <button type="button" className="button" onClick={() => pickPicture(false)}>
          {background ? "Replace…" : "Choose a picture…"}
        </button>
        {background && (
          <button type="button" className="button" onClick={remove}>
            Remove
          </button>
        )}
      </div>
    </div>
  );
}
