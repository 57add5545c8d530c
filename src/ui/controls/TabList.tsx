import { ChevronDown } from "lucide-react";
import { DropdownMenu, Tabs } from "radix-ui";
import { useEffect, useRef, useState, type FocusEvent, type ReactNode } from "react";
import { useSize } from "./size";
import { Tip } from "./Tip";

interface Props {
  readonly label: string;
  readonly tabs: readonly { id: string; label: string; help?: string | undefined }[];
}

/** After a click on a tab, Radix leaves the keyboard's next visit on the list itself, where the arrows do nothing. */
function focusChosen({ target, currentTarget }: FocusEvent): void {
  if (target === currentTarget) currentTarget.querySelector<HTMLElement>("[aria-selected=true]")?.focus();
}

/** Tabs that do not all fit scroll sideways, and a menu beside them lists them all. */
export function TabList({ label, tabs }: Props): ReactNode {
  const strip = useRef<HTMLDivElement>(null);
  const list = useRef<HTMLDivElement>(null);
  const { width } = useSize(strip);
  const [overflows, setOverflows] = useState(false);
  const names = tabs.map((tab) => tab.label).join();
  useEffect(() => {
    const element = list.current!;
    const arrange = (): void => {
      setOverflows(element.scrollWidth > width + 1);
      const chosen = element.querySelector<HTMLElement>("[aria-selected=true]");
      if (chosen) element.scrollLeft = chosen.offsetLeft - (element.clientWidth - chosen.offsetWidth) / 2;
    };
    if (width) arrange();
    // Only the root of the tabs knows which is chosen.
    const observer = new MutationObserver(arrange);
    observer.observe(element, { subtree: true, attributeFilter: ["aria-selected"] });
    return () => observer.disconnect();
  }, [width, names, overflows]);

  // A tab is chosen by taking the focus, which the closing menu would otherwise give back to its button.
  const wanted = useRef<number>(null);
  const focusWanted = (event: Event): void => {
    if (wanted.current === null) return;
    event.preventDefault();
    list.current!.querySelectorAll("button")[wanted.current]?.focus();
    wanted.current = null;
  };
  return (
    <div ref={strip} className="tab-strip">
      <Tabs.List ref={list} className="tabs" aria-label={label} onFocus={focusChosen}>
        {tabs.map((tab) => (
          <Tip key={tab.id} text={tab.help} side="top">
            <Tabs.Trigger
              value={tab.id}
              onMouseDown={({ currentTarget }) => currentTarget.focus({ focusVisible: false })}
            >
              {tab.label}
            </Tabs.Trigger>
          </Tip>
        ))}
      </Tabs.List>
      {overflows && (
        <DropdownMenu.Root modal={false}>
          <DropdownMenu.Trigger className="icon-button" aria-label={`All ${label.toLowerCase()}`}>
            <ChevronDown size={16} />
          </DropdownMenu.Trigger>
          <DropdownMenu.Portal>
            <DropdownMenu.Content className="menu plain" collisionPadding={8} onCloseAutoFocus={focusWanted}>
              {tabs.map((tab, i) => (
                <DropdownMenu.Item key={tab.id} className="menu-item" onSelect={() => void (wanted.current = i)}>
                  {tab.label}
                </DropdownMenu.Item>
              ))}
            </DropdownMenu.Content>
          </DropdownMenu.Portal>
        </DropdownMenu.Root>
      )}
    </div>
  );
}
