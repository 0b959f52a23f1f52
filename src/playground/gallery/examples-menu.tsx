import { LayoutGrid } from "lucide-react";
import { Fragment, type ReactElement } from "react";
import { examples } from "../../examples/catalog.ts";
import { openExample } from "../project/store.ts";
import { Button } from "../ui/button.tsx";
import { Menu, MenuItem, MenuLabel } from "../ui/menu.tsx";

export default function ExamplesMenu(): ReactElement {
  const trigger = (
    <Button variant="ghost" icon={<LayoutGrid />}>
      <span className="wide-only">Examples</span>
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      {examples.map(({ id, title, description, category }, index) => (
        <Fragment key={id}>
          {category !== examples[index - 1]?.category && <MenuLabel>{category}</MenuLabel>}
          <MenuItem description={description} onSelect={() => openExample(id)}>
            {title}
          </MenuItem>
        </Fragment>
      ))}
    </Menu>
  );
}
