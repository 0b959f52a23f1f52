import type { Collapsible, TabbedContent, Tabs } from "cellwork";
import { type Adapter, type Adapters, withMainValue } from "../case.ts";

const container: Adapter["create"] = (type, props, children) => new type(props, ...children);

export const shellAdapters: Adapters = {
  Tab: { create: withMainValue("label") },
  Tabs: { create: container, value: (widget) => (widget as Tabs).active },
  TabPane: { create: (type, { title, ...options }, children) => new type(title, options, ...children) },
  TabbedContent: { create: container, value: (widget) => (widget as TabbedContent).active },
  Collapsible: { create: container, value: (widget) => (widget as Collapsible).collapsed },
};
