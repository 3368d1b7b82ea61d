// Properties that only keep their values, and the events of things on a screen.
import type { EventResult, ObjectClass, PowerObject } from '../objects/power-object';

type Words<Text> = Text extends `${infer First} ${infer Rest}` ? First | Words<Rest> : Text;

const each =
  <T>(initial: T) =>
  <const Names extends string>(names: Names) =>
    Object.fromEntries(names.split(' ').map((name) => [name, initial])) as Record<Words<Names> & string, T | null>;

export const numbers = each<number>(0);
export const texts = each<string>('');
export const flags = each<boolean>(false);
export const flagsOn = each<boolean>(true);
export const choice = <const Names extends string>(names: Names, initial: string) => each(initial)(names);

export type Extended<Base extends ObjectClass, Members> = Omit<Base, 'prototype'> &
  (new () => InstanceType<Base> & Members);

/** A subclass with these properties, whose initial values lie on its prototype. */
export function withProperties<Base extends ObjectClass, Members extends object>(
  base: Base,
  initial: Members,
): Extended<Base, Members> {
  const extended = class extends (base as new () => PowerObject) {};
  Object.assign(extended.prototype, initial);
  return extended as unknown as Extended<Base, Members>;
}

export const PLACE = {
  ...numbers('X Y Width Height TabOrder'),
  ...texts('Pointer DragIcon AccessibleName AccessibleDescription'),
  ...flags('BringToTop DragAuto Border HScrollBar VScrollBar RightToLeft'),
  ...choice('BorderStyle', 'StyleBox!'),
};

export const FONT = {
  ...numbers('TextColor BackColor TextSize Weight'),
  ...texts('FaceName'),
  ...flags('Italic Underline'),
  ...choice('Alignment', 'Left!'),
};

type Args = unknown[];

/** Each kind of control gives them its own arguments. */
export interface ScreenEvents {
  on_activate?(...args: Args): EventResult;
  on_buttonclicked?(...args: Args): EventResult;
  on_buttonclicking?(...args: Args): EventResult;
  on_clicked?(...args: Args): EventResult;
  on_close?(...args: Args): EventResult;
  on_closequery?(...args: Args): EventResult;
  on_deactivate?(...args: Args): EventResult;
  on_doubleclicked?(...args: Args): EventResult;
  on_dragdrop?(...args: Args): EventResult;
  on_dragenter?(...args: Args): EventResult;
  on_dragleave?(...args: Args): EventResult;
  on_dragwithin?(...args: Args): EventResult;
  on_getfocus?(...args: Args): EventResult;
  on_help?(...args: Args): EventResult;
  on_hide?(...args: Args): EventResult;
  on_key?(...args: Args): EventResult;
  on_losefocus?(...args: Args): EventResult;
  on_modified?(...args: Args): EventResult;
  on_mousedown?(...args: Args): EventResult;
  on_mousemove?(...args: Args): EventResult;
  on_mouseup?(...args: Args): EventResult;
  on_moved?(...args: Args): EventResult;
  on_open?(...args: Args): EventResult;
  on_other?(...args: Args): EventResult;
  on_rbuttondown?(...args: Args): EventResult;
  on_resize?(...args: Args): EventResult;
  on_rightclicked?(...args: Args): EventResult;
  on_rowfocuschanging?(...args: Args): EventResult;
  on_scrollhorizontal?(...args: Args): EventResult;
  on_scrollvertical?(...args: Args): EventResult;
  on_selected?(...args: Args): EventResult;
  on_selectionchanged?(...args: Args): EventResult;
  on_selectionchanging?(...args: Args): EventResult;
  on_show?(...args: Args): EventResult;
  on_systemkey?(...args: Args): EventResult;
  on_timer?(...args: Args): EventResult;
  on_toolbarmoved?(...args: Args): EventResult;
  on_valuechanged?(...args: Args): EventResult;
}
