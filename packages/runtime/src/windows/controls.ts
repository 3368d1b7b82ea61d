// Controls with no screen. They keep their properties and have their events, which a test or a script triggers.
import { perSession } from '../base/context';
import { type Handle, isLive, PARENT, PowerObject } from '../objects/power-object';
import type { Text, Whole } from '../variables/nulls';
import { choice, FONT, flags, flagsOn, numbers, PLACE, type ScreenEvents, texts, withProperties } from './properties';

export const focus = perSession((): { control: Handle<PowerObject> } => ({ control: undefined }));

export const getFocus = (): Handle<GraphicObject> =>
  isLive(focus().control) ? (focus().control as GraphicObject) : undefined;

/** Timer and Idle. Nobody sits at the window, so their events fire only when a script triggers them. */
export const startTimer = (_seconds: Whole, _window?: Handle<PowerObject>): Whole => 1;

const SHOWN = { ...texts('Tag'), ...flagsOn('Visible Enabled') };

export class GraphicObject extends withProperties(PowerObject, SHOWN as typeof SHOWN & ScreenEvents) {
  static override readonly systemName: string = 'GraphicObject';

  Show(): Whole {
    this.Visible = true;
    return 1;
  }

  Hide(): Whole {
    this.Visible = false;
    return 1;
  }
}

/** What windows and controls have in common. */
export class WindowObject extends withProperties(GraphicObject, PLACE) {
  static override readonly systemName: string = 'WindowObject';

  Move(x: Whole, y: Whole): Whole {
    Object.assign(this, { X: x, Y: y });
    return 1;
  }

  Resize(width: Whole, height: Whole): Whole {
    Object.assign(this, { Width: width, Height: height });
    return 1;
  }

  SetFocus(): Whole {
    focus().control = this;
    return 1;
  }

  SetRedraw(_on: boolean | null): Whole {
    return 1;
  }

  SetPosition(..._args: unknown[]): Whole {
    return 1;
  }
}

export class DragObject extends WindowObject {
  static override readonly systemName: string = 'DragObject';
}

/** A line, an oval or a rectangle. */
export class DrawObject extends withProperties(
  WindowObject,
  numbers('LineColor LineThickness FillColor BeginX BeginY EndX EndY'),
) {
  static override readonly systemName: string = 'DrawObject';
}

const CAPTION = { ...FONT, ...texts('Text') };

export class StaticText extends withProperties(DragObject, { ...CAPTION, ...texts('URL') }) {
  static override readonly systemName: string = 'StaticText';
}

export class GroupBox extends withProperties(DragObject, CAPTION) {
  static override readonly systemName: string = 'GroupBox';
}

export class Picture extends withProperties(DragObject, {
  ...texts('PictureName PowerTipText'),
  ...flags('Invert OriginalSize'),
}) {
  static override readonly systemName: string = 'Picture';
}

const BUTTON = { ...CAPTION, ...texts('PictureName DisabledName PowerTipText'), ...flags('Default Cancel') };

export class CommandButton extends withProperties(DragObject, BUTTON) {
  static override readonly systemName: string = 'CommandButton';
}

export class CheckBox extends withProperties(DragObject, {
  ...CAPTION,
  ...flags('Checked ThreeState ThirdState LeftText'),
}) {
  static override readonly systemName: string = 'CheckBox';
}

/** The smallest group box that the button stands in. */
function groupOf(button: WindowObject, siblings: readonly unknown[]): GroupBox | undefined {
  const within = (at: Whole, start: Whole, length: Whole) =>
    Number(at) >= Number(start) && Number(at) < Number(start) + Number(length);
  return siblings
    .filter((box) => box instanceof GroupBox)
    .filter((box) => within(button.X, box.X, box.Width) && within(button.Y, box.Y, box.Height))
    .sort((a, b) => Number(a.Width) * Number(a.Height) - Number(b.Width) * Number(b.Height))[0];
}

export class RadioButton extends withProperties(DragObject, { ...CAPTION, ...flags('LeftText') }) {
  static override readonly systemName: string = 'RadioButton';
  #checked: boolean | null = false;

  /** Checking one clears the others of its group box. */
  get Checked(): boolean | null {
    return this.#checked;
  }

  set Checked(checked: boolean | null) {
    const siblings = checked ? Object.values(this[PARENT] ?? {}) : [];
    for (const other of siblings) {
      if (other instanceof RadioButton && groupOf(other, siblings) === groupOf(this, siblings)) other.#checked = false;
    }
    this.#checked = checked;
  }
}

/** A scroll bar, a track bar or a progress bar. */
export class Bar extends withProperties(DragObject, numbers('Position MinPosition MaxPosition SetStep')) {
  StepIt(): Whole {
    return this.OffsetPos(this.SetStep);
  }

  OffsetPos(distance: Whole): Whole {
    this.Position = Number(this.Position) + Number(distance);
    return 1;
  }

  SetRange(least: Whole, most: Whole): Whole {
    Object.assign(this, { MinPosition: least, MaxPosition: most });
    return 1;
  }
}

const EDIT = {
  ...CAPTION,
  ...numbers('Limit'),
  ...texts('Mask'),
  ...flags('DisplayOnly Password AutoHScroll AutoVScroll HideSelection'),
  ...choice('TextCase', 'AnyCase!'),
  ...choice('MaskDataType', 'StringMask!'),
};

/** A single-line edit. The other edits differ only in name. */
export class SingleLineEdit extends withProperties(DragObject, EDIT) {
  static override readonly systemName: string = 'SingleLineEdit';
  #selection = { start: 0, end: 0 };

  SelectText(start: Whole, length: Whole): Whole {
    if (start === null || length === null) return null;
    this.#selection = { start: Math.max(0, start - 1), end: Math.max(0, start - 1) + Math.max(0, length) };
    return this.SelectedLength();
  }

  SelectedText(): Text {
    return (this.Text ?? '').slice(this.#selection.start, this.#selection.end);
  }

  SelectedStart(): Whole {
    return this.#selection.start + 1;
  }

  SelectedLength(): Whole {
    return this.SelectedText()?.length ?? 0;
  }

  ReplaceText(text: Text): Whole {
    if (text === null) return null;
    const [whole, { start, end }] = [this.Text ?? '', this.#selection];
    this.Text = whole.slice(0, start) + text + whole.slice(end);
    this.#selection = { start: start + text.length, end: start + text.length };
    return text.length;
  }

  Clear(): Whole {
    const length = this.SelectedLength();
    this.ReplaceText('');
    return length;
  }

  LineCount(): Whole {
    return (this.Text ?? '').split('\n').length;
  }

  SetMask(type: Text, mask: Text): Whole {
    Object.assign(this, { MaskDataType: type, Mask: mask });
    return 1;
  }
}

export class MultiLineEdit extends SingleLineEdit {
  static override readonly systemName: string = 'MultiLineEdit';
}

export class EditMask extends MultiLineEdit {
  static override readonly systemName: string = 'EditMask';
}
