import { Pencil, Plus, Trash2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useShallow } from "zustand/react/shallow";
import { activate, activeSketch, editSketch, useEditor } from "../../store/editor";
import { DELETE_CURVE, NEW_CURVE, TOGGLE_CLOSED } from "../commands/curve";
import { Boundary } from "../controls/Boundary";
import { CommandButton, IconButton } from "../controls/buttons";
import { Check, Select, TextField } from "../controls/fields";
import { allOf } from "../registry";

function CurveChoice(): ReactNode {
  const ids = useEditor(useShallow(({ drawing }) => drawing.sketches.map(({ id }) => id)));
  const names = useEditor(useShallow(({ drawing }) => drawing.sketches.map(({ name }) => name)));
  const activeId = useEditor((state) => state.activeId);
  const closed = useEditor((state) => activeSketch(state).closed);
  const [isRenaming, setRenaming] = useState(false);
  const rename = (name: string): unknown =>
    name.trim() && editSketch("Rename curve", (sketch) => ({ ...sketch, name }));
  return (
    <div
      className="row curve-choice"
      onBlur={({ target }) => target.matches("[type=text]") && setRenaming(false)}
      onKeyUp={({ key, target }) => key === "Escape" && (target as HTMLElement).blur()}
    >
      {isRenaming ? (
        <TextField
          autoFocus
          label="Name of the curve"
          value={names[ids.indexOf(activeId)]}
          onCommit={(name) => [rename(name), setRenaming(false)]}
        />
      ) : (
        <Select
          label="Active curve"
          value={activeId}
          options={ids.map((id, i) => [id, names[i]])}
          onChange={activate}
        />
      )}
      <Check checked={closed} onChange={TOGGLE_CLOSED.run}>
        Closed
      </Check>
      <IconButton icon={Pencil} label="Rename curve" onClick={() => setRenaming(true)} />
      <CommandButton command={NEW_CURVE} icon={Plus} />
      <CommandButton command={DELETE_CURVE} icon={Trash2} />
    </div>
  );
}

export function CurveSettings(): ReactNode {
  return (
    <section className="settings" aria-label="Curve">
      <CurveChoice />
      {allOf("settings").map((Setting, i) => (
        <Boundary key={i} name="A setting">
          <Setting />
        </Boundary>
      ))}
    </section>
  );
}
