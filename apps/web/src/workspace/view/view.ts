import type { Step, WallResults, WallStage } from "@shorebook/calc";
import type { Subject } from "@shorebook/drawing";
import { createContext, use } from "react";
import { createStore, type StoreApi, useStore } from "zustand";
import type { Pins } from "./pins.ts";

/** A part of the design. A layer goes by its position, and the rest by their ids. */
export type Selection = Subject | { kind: "case"; id: string };

/** The working behind a number. */
export interface Working {
  title: string;
  /** The number as it was shown. */
  answer?: string;
  /** They end in the answer. */
  steps: readonly Step[];
  /** The calculation that they are a part of. */
  whole?: readonly Step[] | undefined;
  note?: string | undefined;
}

/** What the user is looking at. The list, the drawings, the charts and the tables all follow it. */
export interface View {
  selected: Selection | undefined;
  /** The load case on show. Undefined follows the one that governs. */
  caseId: string | undefined;
  /** The construction stage on show. Undefined is the final one. */
  stageId: string | undefined;
  tab: string;
  working: Working | undefined;
  /** The point or line load whose pad is being asked for. */
  spreadLoadId: string | undefined;
}

export type ViewStore = StoreApi<View>;

export function createViewStore(): ViewStore {
  return createStore<View>(() => ({
    selected: undefined,
    caseId: undefined,
    stageId: undefined,
    tab: "checks",
    working: undefined,
    spreadLoadId: undefined,
  }));
}

export const ViewContext = createContext<ViewStore | null>(null);
export const PinsContext = createContext<Pins | undefined>(undefined);

export function useViewStore(): ViewStore {
  const store = use(ViewContext);
  if (!store) throw new Error("This component needs a workspace or a design view around it.");
  return store;
}

export function useView<Value>(pick: (view: View) => Value): Value {
  return useStore(useViewStore(), pick);
}

export function isSelected(selected: Selection | undefined, { kind, id }: Selection): boolean {
  return selected?.kind === kind && selected.id === id;
}

export function useIsSelected(selection: Selection): boolean {
  return useView(({ selected }) => isSelected(selected, selection));
}

export function stageOnShow(wall: WallResults, stageId: View["stageId"]): WallStage {
  return wall.stages.find(({ id }) => id === stageId) ?? wall;
}
