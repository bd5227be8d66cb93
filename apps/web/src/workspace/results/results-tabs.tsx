import { memo, type ReactElement, useRef } from "react";
import { Tabs } from "../../toolkit/ui/tabs.tsx";
import type { Calculated } from "../engine/calculated.ts";
import { type ResultsTab, useView, useViewStore } from "../view/view.ts";
import { ChecksTab } from "./checks-tab.tsx";
import { InputsTab } from "./inputs-tab.tsx";
import { PipesTab } from "./pipes-tab.tsx";
import { PressuresTab } from "./pressures-tab.tsx";
import { WallTab } from "./wall-tab.tsx";

export const ResultsTabs = memo(function ResultsTabs({
  calculated,
}: {
  calculated: Calculated;
}): ReactElement {
  const { design, results } = calculated;
  const view = useViewStore();
  const section = useRef<HTMLElement>(null);
  const chosen = useView(({ tab }) => tab);
  const all: { value: ResultsTab; label: string; panel: ReactElement | false | null }[] = [
    { value: "checks", label: "Checks", panel: <ChecksTab results={results} /> },
    {
      value: "pressures",
      label: "Pressures",
      panel: results.cases.length > 0 && <PressuresTab calculated={calculated} />,
    },
    {
      value: "wall",
      label: "Wall",
      panel: results.wall && <WallTab calculated={calculated} wall={results.wall} />,
    },
    {
      value: "pipes",
      label: "Pipes",
      panel: results.pipes.length > 0 && <PipesTab calculated={calculated} />,
    },
    { value: "inputs", label: "Inputs", panel: <InputsTab design={design} /> },
  ];
  const tabs = all.filter(({ panel }) => panel);
  const tab = tabs.find(({ value }) => value === chosen) ?? tabs[0];
  return (
    <section ref={section} aria-label="Results" className="card scroll-my-2">
      <h2 className="sr-only">Results</h2>
      <Tabs
        label="Results"
        options={tabs}
        value={tab?.value ?? "checks"}
        onChange={(value) => {
          view.setState({ tab: value });
          // The tabs can be all that shows beneath the figure.
          requestAnimationFrame(() => section.current?.scrollIntoView({ block: "nearest" }));
        }}
        listClassName="px-2"
        panelClassName="@container flex flex-col gap-4 p-3"
      >
        {tab?.panel}
      </Tabs>
    </section>
  );
});
