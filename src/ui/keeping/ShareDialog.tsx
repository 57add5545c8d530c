import { useEffect, useRef, useState, type ReactNode } from "react";
import { packDrawing } from "../../formats/project/link";
import { counted, messageOf } from "../../kernel/wording";
import { useEditor } from "../../store/editor";
import { CommandButton } from "../controls/buttons";
import { Dialog } from "../controls/Dialog";
import { Check } from "../controls/fields";
import { LINK_ROUTE } from "./begin";
import { SAVE } from "./save";

/** Characters. Mail and chat programs begin to cut addresses at about this length. */
const SAFE_LENGTH = 8000;
const IS_LOCAL = ["127.0.0.1", "localhost", "[::1]"].includes(location.hostname);

export default function ShareDialog(): ReactNode {
  const drawing = useEditor((state) => state.drawing);
  const [hasPicture, setHasPicture] = useState(false);
  const [{ link, fault }, setMade] = useState<{ link?: string; fault?: string }>({});
  const [copying, setCopying] = useState("");
  const field = useRef<HTMLInputElement>(null);
  useEffect(() => {
    let isWanted = true;
    const address = location.origin + location.pathname + LINK_ROUTE;
    void packDrawing(hasPicture ? drawing : { ...drawing, background: undefined })
      .then((packed) =>
        packed ? { link: address + packed } : { fault: "This is too large for a link. Send it as a file." },
      )
      .catch((error) => ({ fault: messageOf(error) }))
      .then((made) => isWanted && setMade(made));
    return () => {
      isWanted = false;
      setMade({});
      setCopying("");
    };
  }, [drawing, hasPicture]);

  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(link!);
      setCopying("Copied.");
    } catch {
      field.current?.select();
      setCopying("The browser refused. The link is selected: copy it with the keyboard.");
    }
  };
  const actions = (
    <>
      <CommandButton command={SAVE} />
      <button className="button primary" disabled={!link} onClick={() => void copy()}>
        Copy link
      </button>
    </>
  );
  return (
    <Dialog title="Share as a link" actions={actions}>
      <p>The link itself holds the drawing as it is now, so nothing is uploaded. Whoever opens it gets a copy.</p>
      <input
        ref={field}
        className="share-link"
        type="text"
        aria-label="Link"
        readOnly
        value={link ?? ""}
        onClick={({ currentTarget }) => currentTarget.select()}
      />
      {drawing.background && (
        <Check checked={hasPicture} onChange={setHasPicture} help="A picture makes the link very long.">
          Include the background picture
        </Check>
      )}
      <div role="status">
        {fault && <p className="error">{fault}</p>}
        {link && (
          <p className={link.length > SAFE_LENGTH ? "warning" : "remark"}>
            {counted(link.length, "character")}.{" "}
            {link.length > SAFE_LENGTH && "Some mail and chat programs cut a link this long; a file is safer. "}
            <span className="strong">{copying}</span>
          </p>
        )}
      </div>
      {IS_LOCAL && (
        <p className="remark">
          This editor runs on your own computer, so the link opens only where Evolute runs at {location.host}.
        </p>
      )}
    </Dialog>
  );
}
