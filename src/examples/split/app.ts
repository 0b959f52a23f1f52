import {
  App,
  clamp,
  Footer,
  Header,
  Horizontal,
  type MouseMove,
  reactive,
  Static,
} from "cellwork";

class Divider extends Static {
  dragging = false;

  onMouseDown() {
    this.dragging = true;
    // It now gets the mouse's events wherever the pointer goes.
    this.captureMouse();
  }

  onMouseMove({ screenX }: MouseMove) {
    const split = this.queryAncestor(Split);
    if (this.dragging)
      split.percent.value =
        ((screenX - split.region.x) / split.size.width) * 100;
  }

  onMouseUp() {
    this.dragging = false;
    this.releaseMouse();
  }
}

class Split extends Horizontal {
  percent = reactive(this, 40, {
    validate: (percent) => clamp(percent, 20, 80),
    watch: (percent) => {
      this.queryOne("#left").styles.width = `${percent}%`;
    },
  });

  *compose() {
    yield new Static("[b]Left[/]\nhas a set width", {
      id: "left",
      classes: "pane",
    });
    yield new Divider("⋮");
    yield new Static("[b]Right[/]\ntakes the rest\n\nDrag the divider", {
      id: "right",
      classes: "pane",
    });
  }
}

export default class SplitApp extends App {
  static title = "Split";
  static cssPath = "app.tcss";
  static bindings = [
    { key: "left", action: "nudge(-5)", description: "Narrower" },
    { key: "right", action: "nudge(5)", description: "Wider" },
  ];

  *compose() {
    yield new Header();
    yield new Split();
    yield new Footer();
  }

  actionNudge(step: number) {
    this.queryOne(Split).percent.value += step;
  }
}
