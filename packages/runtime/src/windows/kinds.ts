// Controls that differ from their ancestor only in what TypeOf says.
import { Menu } from './containers';
import { Bar, CommandButton, DragObject, DrawObject, Picture, StaticText, WindowObject } from './controls';
import { DropDownListBox, ListBox } from './list-boxes';

export class Line extends DrawObject {
  static override readonly systemName: string = 'Line';
}

export class Oval extends DrawObject {
  static override readonly systemName: string = 'Oval';
}

export class Rectangle extends DrawObject {
  static override readonly systemName: string = 'Rectangle';
}

export class RoundRectangle extends DrawObject {
  static override readonly systemName: string = 'RoundRectangle';
}

export class MDIClient extends WindowObject {
  static override readonly systemName: string = 'MDIClient';
}

export class StaticHyperLink extends StaticText {
  static override readonly systemName: string = 'StaticHyperLink';
}

export class PictureHyperLink extends Picture {
  static override readonly systemName: string = 'PictureHyperLink';
}

export class PictureButton extends CommandButton {
  static override readonly systemName: string = 'PictureButton';
}

export class HProgressBar extends Bar {
  static override readonly systemName: string = 'HProgressBar';
}

export class VProgressBar extends Bar {
  static override readonly systemName: string = 'VProgressBar';
}

export class HScrollBar extends Bar {
  static override readonly systemName: string = 'HScrollBar';
}

export class VScrollBar extends Bar {
  static override readonly systemName: string = 'VScrollBar';
}

export class HTrackBar extends Bar {
  static override readonly systemName: string = 'HTrackBar';
}

export class VTrackBar extends Bar {
  static override readonly systemName: string = 'VTrackBar';
}

export class PictureListBox extends ListBox {
  static override readonly systemName: string = 'PictureListBox';
}

export class DropDownPictureListBox extends DropDownListBox {
  static override readonly systemName: string = 'DropDownPictureListBox';
}

export class Animation extends DragObject {
  static override readonly systemName: string = 'Animation';
}

export class DatePicker extends DragObject {
  static override readonly systemName: string = 'DatePicker';
}

export class Graph extends DragObject {
  static override readonly systemName: string = 'Graph';
}

export class InkEdit extends DragObject {
  static override readonly systemName: string = 'InkEdit';
}

export class InkPicture extends DragObject {
  static override readonly systemName: string = 'InkPicture';
}

export class MonthCalendar extends DragObject {
  static override readonly systemName: string = 'MonthCalendar';
}

export class RibbonBar extends DragObject {
  static override readonly systemName: string = 'RibbonBar';
}

export class RichTextEdit extends DragObject {
  static override readonly systemName: string = 'RichTextEdit';
}

export class WebBrowser extends DragObject {
  static override readonly systemName: string = 'WebBrowser';
}

export class MenuCascade extends Menu {
  static override readonly systemName: string = 'MenuCascade';
}
