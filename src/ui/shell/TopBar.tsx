import { Check } from "lucide-react";
import { Menubar } from "radix-ui";
import { Fragment, useRef, type ReactNode } from "react";
import { MENUS, type Command, type MenuName } from "../commands/command";
import { REDO, UNDO } from "../commands/edit";
import { keysInWords, runCommand } from "../commands/keys";
import { Boundary } from "../controls/Boundary";
import { CommandButton } from "../controls/buttons";
import { allOf } from "../registry";
import { Brand } from "./Brand";
import { LEARN_ADDRESS } from "./route";

const commandsIn = (menu: MenuName): Command[] => allOf("commands").filter((command) => command.menu === menu);

function Item({ command }: { command: Command }): ReactNode {
  const checked = command.isChecked?.();
  const shared = {
    className: "menu-item",
    disabled: !(command.isEnabled?.() ?? true),
    onSelect: () => void runCommand(command),
  };
  const content = (
    <>
      <span className="menu-mark">{checked && <Check size={14} />}</span>
      {command.label}
      {command.keys && <kbd aria-hidden>{keysInWords(command.keys[0])}</kbd>}
    </>
  );
  if (checked === undefined) return <Menubar.Item {...shared}>{content}</Menubar.Item>;
  return (
    <Menubar.CheckboxItem {...shared} checked={checked}>
      {content}
    </Menubar.CheckboxItem>
  );
}

/** Rendered when its menu opens, so it shows the state of that moment. */
function Items({ menu }: { menu: MenuName }): ReactNode {
  const commands = commandsIn(menu);
  return [...new Set(commands.map(({ group }) => group))].map((group, i) => (
    <Fragment key={i}>
      {i > 0 && <Menubar.Separator className="menu-line" />}
      {commands.map((command) => command.group === group && <Item key={command.id} command={command} />)}
    </Fragment>
  ));
}

function Menus({ label, menus }: { label: string; menus: readonly MenuName[] }): ReactNode {
  // After a choice with the pointer, the keys should work on the drawing, and not step through the menus.
  const wasPointed = useRef(false);
  const focusCanvas = (event: Event): void => {
    if (!wasPointed.current) return;
    wasPointed.current = false;
    event.preventDefault();
    if (document.activeElement === document.body)
      document.querySelector<HTMLElement>(".canvas")?.focus({ focusVisible: false });
  };
  const filled = menus.filter((menu) => commandsIn(menu).length);
  if (!filled.length) return null;
  return (
    <Menubar.Root className="menubar" aria-label={label}>
      {filled.map((menu) => (
        <Menubar.Menu key={menu}>
          <Menubar.Trigger className={menu === "Export" ? "button primary" : "menu-name"}>{menu}</Menubar.Trigger>
          <Menubar.Portal>
            <Menubar.Content
              className="menu"
              sideOffset={4}
              collisionPadding={8}
              onPointerUp={() => (wasPointed.current = true)}
              onCloseAutoFocus={focusCanvas}
            >
              <Items menu={menu} />
            </Menubar.Content>
          </Menubar.Portal>
        </Menubar.Menu>
      ))}
    </Menubar.Root>
  );
}

export function TopBar(): ReactNode {
  return (
    <header className="topbar">
      <h1 className="brand">
        <Brand />
      </h1>
      <Menus label="Main" menus={MENUS.filter((menu) => menu !== "Export")} />
      <a className="menu-name" href={LEARN_ADDRESS}>
        Learn
      </a>
      <div className="topbar-middle">
        {allOf("header").map((Header, i) => (
          <Boundary key={i} name="The top bar" isSilent>
            <Header />
          </Boundary>
        ))}
      </div>
      <CommandButton command={UNDO} />
      <CommandButton command={REDO} />
      <Menus label="Export" menus={["Export"]} />
    </header>
  );
}
