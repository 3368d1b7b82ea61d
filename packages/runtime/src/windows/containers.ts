// Windows, visual user objects, tabs and menus, which hold other objects.
import { context } from '../base/context';
import { runAwaited, runNow, type Steps } from '../base/steps';
import { classNamed, constructing, destroying } from '../objects/life';
import { type Handle, isLive, type ObjectClass, PARENT, PowerObject } from '../objects/power-object';
import type { Message } from '../objects/system-objects';
import { arrayOf } from '../variables/convert';
import type { List, Ref } from '../variables/list';
import type { Text, Whole } from '../variables/nulls';
import { toDouble } from '../variables/stores';
import { type Any, isNumeric, unboxed } from '../variables/types';
import { DragObject, GraphicObject, type WindowObject } from './controls';
import { choice, FONT, flags, numbers, texts, withProperties } from './properties';

const lists = new WeakMap<PowerObject, List<unknown>>();

/** The objects that are declared within one, in that order, as an array that scripts may change. */
function membersOf<T>(owner: PowerObject, belongs: (member: PowerObject) => boolean): List<Handle<T>> {
  const members = () =>
    Object.values(owner).filter((each) => each instanceof PowerObject && each[PARENT] === owner && belongs(each));
  const list = lists.get(owner) ?? arrayOf(PowerObject, [...new Set(members())]);
  lists.set(owner, list);
  return list as List<Handle<T>>;
}

export const controlsOf = (owner: PowerObject): List<Handle<WindowObject>> =>
  membersOf(owner, (member) => 'X' in member);

/** Puts a value where OpenWithParm and CloseWithReturn leave it. */
export function passInMessage(parm: Any | null | undefined): void {
  if (parm === undefined) return;
  const [message, value] = [context().global('message') as Message, unboxed(parm)];
  const type = parm?.type ?? 'string';
  if (typeof type === 'function') message.PowerObjectParm = value as Handle<PowerObject>;
  else if (isNumeric(value) || (value === null && type !== 'string' && type !== 'char'))
    message.DoubleParm = toDouble(value);
  else message.StringParm = value as Text;
}

/** A variable's declared class, or the name of a class. */
export type Kind<T extends PowerObject> = ObjectClass<T> | Text;

export const instanceOf = <T extends PowerObject>(kind: Kind<T>): T =>
  new (typeof kind === 'function' ? kind : classNamed(kind))() as T;

function* placing<T extends PowerObject>(
  owner: PowerObject,
  variable: Ref<Handle<T>>,
  kind: Kind<T>,
  parm?: Any | null,
): Steps<number> {
  if (isLive(variable.value)) return 1;
  const [object, controls] = [instanceOf(kind), controlsOf(owner) as List<Handle<PowerObject>>];
  object[PARENT] = owner;
  variable.value = object;
  controls.set(controls.length + 1, object);
  passInMessage(parm);
  yield* constructing(object);
  return 1;
}

function* removing(owner: PowerObject, object: Handle<PowerObject>): Steps<number> {
  if (!isLive(object)) return -1;
  controlsOf(owner).assign([...controlsOf(owner)].filter((control) => control !== object));
  yield* destroying(object);
  return 1;
}

/** What windows and visual user objects have in common. */
export class Container extends withProperties(DragObject, numbers('BackColor')) {
  get Control(): List<Handle<WindowObject>> {
    return controlsOf(this);
  }

  OpenUserObject<T extends PowerObject>(variable: Ref<Handle<T>>, kind: Kind<T>): Whole {
    return runNow(placing(this, variable, kind), 'A Constructor script');
  }

  OpenUserObjectAsync<T extends PowerObject>(variable: Ref<Handle<T>>, kind: Kind<T>): Promise<Whole> {
    return runAwaited(placing(this, variable, kind));
  }

  OpenUserObjectWithParm<T extends PowerObject>(variable: Ref<Handle<T>>, kind: Kind<T>, parm: Any | null): Whole {
    return runNow(placing(this, variable, kind, parm), 'A Constructor script');
  }

  OpenUserObjectWithParmAsync<T extends PowerObject>(
    variable: Ref<Handle<T>>,
    kind: Kind<T>,
    parm: Any | null,
  ): Promise<Whole> {
    return runAwaited(placing(this, variable, kind, parm));
  }

  CloseUserObject(object: Handle<PowerObject>): Whole {
    return runNow(removing(this, object), 'A Destructor script');
  }

  CloseUserObjectAsync(object: Handle<PowerObject>): Promise<Whole> {
    return runAwaited(removing(this, object));
  }
}

export class UserObject extends withProperties(Container, {
  ...texts('Text PictureName PowerTipText'),
  ...numbers('TabTextColor TabBackColor'),
}) {
  static override readonly systemName: string = 'UserObject';
}

function* selecting(tab: Tab, page: unknown): Steps<number | null> {
  const wanted = unboxed(page);
  if (wanted === null) return null;
  const pages = [...tab.Control];
  const isIt = (each: Handle<PowerObject>) =>
    each === wanted || each?.ClassName()?.toLowerCase() === String(wanted).toLowerCase();
  const [before, index] = [tab.SelectedTab, isNumeric(wanted) ? toDouble(wanted) : pages.findIndex(isIt) + 1];
  if (pages[index - 1] === undefined) return -1;
  if (index === before) return 1;
  if ((yield tab.on_selectionchanging?.(before, index)) === 1) return -1;
  tab.SelectedTab = index;
  yield tab.on_selectionchanged?.(before, index);
  return 1;
}

export class Tab extends withProperties(DragObject, { ...FONT, ...numbers('SelectedTab') }) {
  static override readonly systemName: string = 'Tab';

  get Control(): List<Handle<UserObject>> {
    return controlsOf(this) as List<Handle<UserObject>>;
  }

  /** By the page's number, its name or itself. */
  SelectTab(page: unknown): Whole {
    return runNow(selecting(this, page), 'A script of the tab');
  }

  SelectTabAsync(page: unknown): Promise<Whole> {
    return runAwaited(selecting(this, page));
  }
}

const MENU = {
  ...texts('Text MicroHelp ToolbarItemName ToolbarItemText'),
  ...numbers('Shortcut ToolbarItemOrder ToolbarItemSpace ToolbarItemBarIndex'),
  ...flags('Checked Default ToolbarItemVisible ToolbarItemDown'),
};

export class Menu extends withProperties(GraphicObject, MENU) {
  static override readonly systemName: string = 'Menu';

  get Item(): List<Handle<Menu>> {
    return membersOf(this, (member) => member instanceof Menu);
  }

  get ParentWindow(): Handle<Window> {
    const owner = this[PARENT];
    return owner instanceof Menu ? owner.ParentWindow : (owner as Handle<Window>);
  }

  Check(): Whole {
    this.Checked = true;
    return 1;
  }

  Uncheck(): Whole {
    this.Checked = false;
    return 1;
  }

  Enable(): Whole {
    this.Enabled = true;
    return 1;
  }

  Disable(): Whole {
    this.Enabled = false;
    return 1;
  }
}

const WINDOW = {
  ...texts('Title MenuName Icon'),
  ...flags('TitleBar ControlMenu MinBox MaxBox Resizable Center ToolbarVisible'),
  ...choice('WindowType', 'Main!'),
  ...choice('WindowState', 'Normal!'),
};

export class Window extends withProperties(Container, WINDOW) {
  static override readonly systemName: string = 'Window';
  MenuID: Handle<Menu> = undefined;

  SetMicroHelp(_text: Text): Whole {
    return 1;
  }

  WorkSpaceWidth(): Whole {
    return this.Width;
  }

  WorkSpaceHeight(): Whole {
    return this.Height;
  }
}
